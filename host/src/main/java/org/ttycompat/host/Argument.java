package org.ttycompat.host;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.Structure;
import org.ttycompat.api.View;
import org.ttycompat.api.WindowSize;
import org.ttycompat.ioctl.Views;
import org.ttycompat.profiles.abi.Layout;
import org.ttycompat.profiles.abi.Member;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.abi.WindowCodec;
import org.ttycompat.sgtty.LocalFlag;
import org.ttycompat.sgtty.LocalMode;
import org.ttycompat.sgtty.Ltchars;
import org.ttycompat.sgtty.Sgttyb;
import org.ttycompat.sgtty.Tchars;
import org.ttycompat.termio.Termio;
import org.ttycompat.termio.TtyPage;

/**
 * How the value that a request carries is written in a platform's bytes.
 *
 * @param <T> the value's type
 */
interface Argument<T> {
  Argument<Sgttyb> SGTTYB = new Modes<>(Structure.SGTTYB);
  Argument<Tchars> TCHARS = new Modes<>(Structure.TCHARS);
  Argument<Ltchars> LTCHARS = new Modes<>(Structure.LTCHARS);
  Argument<LocalMode> LOCAL = new Modes<>(Structure.LOCAL_MODE);
  Argument<Termio> TERMIO = new Modes<>(Structure.TERMIO);
  Argument<TtyPage> PAGE = new Modes<>(Structure.TTY_PAGE);
  Argument<Integer> INT = new Scalar("int");
  Argument<Integer> CHAR = new Scalar("char");
  Argument<WindowSize> WINSIZE = new Window();
  Argument<Set<ModemLine>> LINES = new Lines();

  T decode(Platform platform, byte[] bytes);

  byte[] encode(Platform platform, T value);

  /** The platform's number for a name such as TCIFLUSH; -1, which is EINVAL, if it has none. */
  static byte[] encodeConstant(Platform platform, Enum<?> name) {
    return INT.encode(platform, platform.constant(name.name()).orElse(-1));
  }

  static byte[] encodeLocalFlags(Platform platform, Set<LocalFlag> flags) {
    View<LocalMode> view = LocalMode.view(platform);
    return view.encode(view.decode(new byte[view.size()]).with(flags.toArray(LocalFlag[]::new)));
  }

  /**
   * A structure that is a view of the modes.
   *
   * @param <S> the type of that view's values
   */
  record Modes<S>(Structure structure) implements Argument<S> {
    @Override
    public S decode(Platform platform, byte[] bytes) {
      return view(platform).decode(bytes);
    }

    @Override
    public byte[] encode(Platform platform, S value) {
      return view(platform).encode(value);
    }

    @SuppressWarnings("unchecked") // The constants above pair each structure with its type.
    private View<S> view(Platform platform) {
      return (View<S>) Views.of(platform, structure);
    }
  }

  /** An {@code int} or a {@code char}. */
  record Scalar(String type) implements Argument<Integer> {
    @Override
    public Integer decode(Platform platform, byte[] bytes) {
      return (int) member(platform).getSigned(bytes);
    }

    @Override
    public byte[] encode(Platform platform, Integer number) {
      Member value = member(platform);
      byte[] bytes = new byte[value.bytes()];
      value.put(bytes, number);
      if (value.get(bytes) != number && value.getSigned(bytes) != number) {
        throw new IllegalArgumentException(
            number + " does not fit the " + type + " of " + platform);
      }
      return bytes;
    }

    private Member member(Platform platform) {
      return platform.encodings().layout(type).member("value");
    }
  }

  /** A {@code struct winsize}. */
  record Window() implements Argument<WindowSize> {
    @Override
    public WindowSize decode(Platform platform, byte[] bytes) {
      return new WindowCodec(platform.encodings().layout("winsize")).decode(bytes);
    }

    @Override
    public byte[] encode(Platform platform, WindowSize window) {
      Layout layout = platform.encodings().layout("winsize");
      WindowCodec codec = new WindowCodec(layout);
      byte[] bytes = new byte[layout.size()];
      codec.encode(window, bytes);
      if (!codec.decode(bytes).equals(window)) {
        throw new IllegalArgumentException(window + " does not fit the winsize of " + platform);
      }
      return bytes;
    }
  }

  /** The modem lines, as bits of an {@code int}. */
  record Lines() implements Argument<Set<ModemLine>> {
    @Override
    public Set<ModemLine> decode(Platform platform, byte[] bytes) {
      int bits = INT.decode(platform, bytes);
      Set<ModemLine> lines = EnumSet.allOf(ModemLine.class);
      lines.removeIf(line -> (bits & bitOf(platform, line)) == 0);
      return Collections.unmodifiableSet(lines);
    }

    @Override
    public byte[] encode(Platform platform, Set<ModemLine> lines) {
      return INT.encode(platform, lines.stream().mapToInt(line -> bitOf(platform, line)).sum());
    }

    private static int bitOf(Platform platform, ModemLine line) {
      return (int) platform.encodings().flags("modem").value("TIOCM_" + line);
    }
  }
}
