package org.ttycompat.driver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ttycompat.api.Choice.CS8;
import static org.ttycompat.api.Mode.BRKINT;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.ICRNL;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.ISTRIP;
import static org.ttycompat.api.Mode.IXOFF;
import static org.ttycompat.api.Mode.IXON;
import static org.ttycompat.api.Mode.OPOST;
import static org.ttycompat.api.Mode.PARENB;
import static org.ttycompat.api.Result.WOULD_WAIT;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.ttycompat.api.Device;
import org.ttycompat.api.Result;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.Profile;

/** A logged-in terminal on a virtual clock, in terms of strings with one byte per character. */
final class Rig {
  static final String WAITS = "(waits)";
  static final String PROFILES = "org.ttycompat.profiles.Profile#names";

  final VirtualClock clock;
  final Terminal terminal;
  final OpenFile file;
  private final List<String> signals = new CopyOnWriteArrayList<>();

  Rig(String profile) {
    this(profile, builder -> builder);
  }

  Rig(String profile, Device device) {
    this(profile, builder -> builder.device(device));
  }

  Rig(String profile, UnaryOperator<Terminal.Builder> choices) {
    this(choices.apply(builder(profile)).build());
  }

  /** Takes up the first file of a restored terminal, or opens one. */
  Rig(Terminal terminal) {
    this.terminal = terminal;
    clock = (VirtualClock) terminal.clock();
    file = terminal.files().isEmpty() ? terminal.open() : terminal.files().get(0);
    terminal.onSignal((signal, target) -> signals.add(signal.name()));
  }

  static Terminal.Builder builder(String name) {
    Profile profile = Profile.named(name);
    return Terminal.builder(profile).clock(new VirtualClock()).modes(profile.saneModes());
  }

  static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }

  /** A result as a number, the name of an error, or {@link #WAITS}. */
  static String show(int result) {
    return result == WOULD_WAIT ? WAITS : result < 0 ? Result.errno(result).name() : "" + result;
  }

  /** The data that a read returns, or what {@link #show} makes of its failure. */
  static String read(Tty tty, int most) {
    byte[] buffer = new byte[most];
    int result = tty.read(buffer, 0, most);
    return result < 0 ? show(result) : new String(buffer, 0, result, ISO_8859_1);
  }

  static String write(Tty tty, String text) {
    return show(tty.write(bytes(text), 0, text.length()));
  }

  /** Every byte passes as it is, both ways. */
  static TtyState raw(TtyState modes) {
    return modes
        .without(BRKINT, ISTRIP, ICRNL, IXON, IXOFF, OPOST, PARENB, ECHO, ICANON, ISIG, IEXTEN)
        .with(CS8)
        .withMin(1)
        .withTime(0);
  }

  Rig set(UnaryOperator<TtyState> change) {
    assertEquals("0", show(file.update(Tty.When.TCSANOW, change)));
    return this;
  }

  Rig timed(int min, int tenths) {
    return set(modes -> modes.without(ICANON, ECHO).withMin(min).withTime(tenths));
  }

  Rig type(String keys) {
    assertEquals(keys.length(), terminal.receive(bytes(keys)));
    return this;
  }

  Rig pass(long millis) {
    clock.advance(Duration.ofMillis(millis));
    return this;
  }

  String read() {
    return read(file, 4096);
  }

  String write(String text) {
    return write(file, text);
  }

  /** What the line sends now, up to any pause. */
  String screen() {
    StringBuilder shown = new StringBuilder();
    byte[] buffer = new byte[4096];
    for (int count; (count = terminal.transmit(buffer, 0, buffer.length)) > 0; ) {
      shown.append(new String(buffer, 0, count, ISO_8859_1));
    }
    return shown.toString();
  }

  /** The signals since the last call, separated by spaces. */
  String signals() {
    String all = String.join(" ", signals);
    signals.clear();
    return all;
  }
}
