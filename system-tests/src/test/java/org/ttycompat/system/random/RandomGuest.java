package org.ttycompat.system.random;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ttycompat.api.Mode.FLUSHO;
import static org.ttycompat.api.Mode.IUTF8;
import static org.ttycompat.api.Mode.ONLCR;
import static org.ttycompat.api.Mode.OPOST;
import static org.ttycompat.api.Mode.PENDIN;
import static org.ttycompat.api.Result.WOULD_WAIT;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Choice;
import org.ttycompat.api.Device;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.Result;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.View;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.Terminal;
import org.ttycompat.driver.VirtualClock;
import org.ttycompat.ioctl.GuestMemory;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.ioctl.Request;
import org.ttycompat.ioctl.Views;
import org.ttycompat.profiles.Profile;

/** A program that does anything at all to a terminal. The same seed gives the same steps. */
final class RandomGuest {
  private static final int MEMORY = 1024;
  private static final byte[] KEYS =
      "\r\n\t\b\177\003\004\017\021\022\023\024\025\026\027\031\032\034\\#@ aZ~\000\303\251\377"
          .getBytes(ISO_8859_1);

  /** What programs write, of which output processing takes whole lines at once. */
  private static final List<String> WORDS =
      List.of(
          "\n",
          "\n",
          "\r\n",
          "\t",
          "\t",
          "\b",
          "\007",
          "\177",
          "\033[01;34m",
          "\033[0m",
          " ",
          "name",
          "Makefile.in",
          "d\u00e9j\u00e0",
          "\u0441\u0431\u043e\u0440\u043a\u0430",
          "\u5b8c\u4e86",
          "\u2500\u2510",
          "\ud83d\ude00");

  /** As the original drivers did, one falls back to discipline 0 and one serves a parked delay. */
  private static final Set<String> FAIL_MIDWAY = Set.of("bsd43 TIOCSETD", "sysv TCSETAF");

  private static final Pattern COLUMNS = Pattern.compile("\"(column|lineColumn)\": *-?\\d+");

  private final Terminal.Builder builder;
  private final VirtualClock clock = new VirtualClock();
  private final SplittableRandom random;
  private final IoctlRouter router;
  private final List<Request> requests;
  private final Set<Signal> signals = EnumSet.noneOf(Signal.class);
  private final Manner manner;
  private final Device device;
  private final @Nullable GuestsPair pair;
  private Terminal terminal;
  private OpenFile file;

  /** Pacing and drain timeouts notice an empty queue only between calls, so not all have them. */
  enum Manner {
    BULK,
    BYTEWISE,
    TIMED,
    /** Timed too, and each call is made on either side of a pair. */
    PAIRED
  }

  RandomGuest(IoctlRouter router, long seed, Manner manner) {
    this.router = router;
    this.manner = manner;
    Profile profile = router.profile();
    random = new SplittableRandom(seed);
    requests =
        new TreeSet<>(profile.requests().keySet())
            .stream().flatMap(name -> router.request(name).stream()).toList();
    device = random.nextBoolean() ? Device.PTY : Device.SERIAL;
    builder =
        Terminal.builder(profile)
            .clock(clock)
            .device(device)
            .paced(manner == Manner.TIMED && random.nextInt(4) == 0)
            .modes(profile.saneModes())
            .eightBitClean(random.nextInt(8) == 0)
            .logQueue(0, message -> {});
    if (manner == Manner.PAIRED) {
      pair = new GuestsPair(builder, this::adopt);
      file = pair.side(false);
    } else {
      pair = null;
      adopt(builder.build());
      file = terminal.open();
    }
  }

  /** Takes one step, checks what must always hold, and says all that could be seen of it. */
  String step() {
    if (pair != null) {
      file = pair.side(random.nextBoolean());
    }
    String result =
        switch (random.nextInt(16)) {
          case 0, 1, 2, 3 -> "type " + type(text());
          case 4, 5 -> "read " + read();
          case 6, 7 -> "write " + write(text());
          case 8, 9 -> "modes " + changeModes();
          case 10, 11 -> "ioctl " + ioctl();
          case 12 -> "event " + event();
          default -> "screen " + screen(1 << random.nextInt(15), random.nextBoolean());
        };
    if (manner == Manner.BULK || manner == Manner.BYTEWISE) {
      file.setOption(Tty.Option.DRAIN_TIMEOUT, 0);
    }
    String seen = result + " " + signals + " " + file.outputCount() + " " + file.deadline();
    signals.clear();
    return seen;
  }

  String snapshot() {
    return pair == null ? terminal.snapshot() : pair.snapshot();
  }

  /** Goes on with a terminal restored from a snapshot of this one. */
  void migrate() {
    if (pair != null) {
      pair.migrate();
      return;
    }
    adopt(builder.restore(snapshot()));
    file = terminal.files().get(0);
  }

  /** Writes to a fresh terminal in random modes, and returns all that it shows, with the delays. */
  String print() {
    for (int i = random.nextInt(12); i > 0; i--) {
      changeModes();
    }
    file.flow(Tty.Flow.TCOON); // Starts any delay that System V found parked in the modes.
    file.amend(modes -> modes.withPaging(false, 0));
    if (random.nextBoolean()) {
      file.amend(this::withOtherOutputModes);
    }
    // 4.4BSD repeats the CR of a newline that fills its queue, so a serial line is never filled.
    int most = manner == Manner.BYTEWISE ? 1 : device == Device.SERIAL ? 120 : Integer.MAX_VALUE;
    byte[] text = text();
    StringBuilder shown = new StringBuilder();
    for (int at = 0; at < text.length; ) {
      int count = file.write(text, at, Math.min(most, text.length - at));
      assertTrue(count > 0);
      at += count;
      for (String piece; !(piece = screen(4096, true)).isEmpty(); ) {
        shown.append(piece);
      }
    }
    // Few modes let the column show in the output, so it is taken from a snapshot.
    COLUMNS
        .matcher(snapshot())
        .results()
        .forEach(column -> shown.append(' ').append(column.group()));
    return shown.toString();
  }

  /** Changes of single bits would seldom reach the modes that decide how text is printed. */
  private TtyState withOtherOutputModes(TtyState modes) {
    TtyState next = modes.with(OPOST, random.nextBoolean() ? Choice.TAB0 : Choice.TAB3);
    next = next.with(IUTF8, random.nextBoolean());
    return random.nextBoolean() ? next.with(ONLCR, Choice.NL0, Choice.CR0) : next;
  }

  private void adopt(Terminal next) {
    terminal = next;
    terminal.onSignal((signal, target) -> signals.add(signal));
  }

  private byte[] text() {
    if (random.nextInt(3) == 0) {
      return prose();
    }
    byte[] text =
        new byte[random.nextInt(random.nextInt(40) == 0 ? 6000 : random.nextBoolean() ? 8 : 300)];
    int rarity = 1 << random.nextInt(10);
    for (int i = 0; i < text.length; i++) {
      text[i] = random.nextInt(rarity) == 0 ? key() : (byte) random.nextInt(' ', 0x7f);
    }
    return text;
  }

  /** Words of UTF-8, escapes and tabs, now and then with a stray byte among them. */
  private byte[] prose() {
    ByteArrayOutputStream prose = new ByteArrayOutputStream();
    for (int words = random.nextInt(1 << random.nextInt(10)); words > 0; words--) {
      prose.writeBytes(WORDS.get(random.nextInt(WORDS.size())).getBytes(UTF_8));
      if (random.nextInt(40) == 0) {
        prose.write(key());
      }
    }
    return prose.toByteArray();
  }

  private byte key() {
    return random.nextInt(4) == 0 ? (byte) random.nextInt() : KEYS[random.nextInt(KEYS.length)];
  }

  private int type(byte[] keys) {
    boolean bytewise = manner == Manner.BYTEWISE && keys.length > 0;
    int taken = bytewise ? 0 : terminal.receive(keys);
    while (bytewise && taken < keys.length && terminal.receive(keys, taken, 1) == 1) {
      taken++;
    }
    return taken;
  }

  private String read() {
    byte[] buffer = new byte[random.nextInt(1 << random.nextInt(13))];
    int count =
        random.nextInt(20) == 0
            ? file.interruptRead(buffer, 0, buffer.length)
            : file.read(buffer, 0, buffer.length);
    return checked(count, buffer.length)
        + " "
        + HexFormat.of().formatHex(buffer, 0, Math.max(0, count));
  }

  private int write(byte[] text) {
    return checked(file.write(text, 0, text.length), text.length);
  }

  private static int checked(int result, int most) {
    assertTrue(result <= most && (result >= 0 || result == WOULD_WAIT || Result.isFailure(result)));
    return result;
  }

  private String screen(int most, boolean skips) {
    byte[] buffer = new byte[most];
    int count = terminal.transmit(buffer, 0, most);
    int pause = count < most && skips ? terminal.skipPause() : -1;
    return HexFormat.of().formatHex(buffer, 0, count) + (pause < 0 ? "" : "<" + pause + ">");
  }

  /** Gets a structure, changes a little of it and sets it, so that the modes stay interesting. */
  private int changeModes() {
    List<Request> sets =
        requests.stream()
            .filter(
                request ->
                    request.structure().isPresent() && request.argument() == Request.Argument.IN)
            .toList();
    Request set = sets.get(random.nextInt(sets.size()));
    byte[] image = image(Views.of(router.profile(), set.structure().orElseThrow()));
    byte[] memory = Arrays.copyOf(image, MEMORY);
    int at = random.nextInt(random.nextBoolean() ? Math.min(16, image.length) : image.length);
    memory[at] = random.nextInt(4) == 0 ? key() : (byte) (memory[at] ^ 1 << random.nextInt(8));
    return call(set.number(), 0, memory);
  }

  private <S> byte[] image(View<S> view) {
    return view.encode(view.read(file.state()));
  }

  private int ioctl() {
    byte[] memory = new byte[MEMORY];
    if (random.nextBoolean()) {
      random.nextBytes(memory);
    } else {
      memory[random.nextInt(4)] = (byte) random.nextInt(8);
    }
    long number =
        random.nextInt(10) == 0
            ? random.nextLong() >> random.nextInt(64)
            : requests.get(random.nextInt(requests.size())).number();
    long argument =
        switch (random.nextInt(6)) {
          case 0 -> random.nextLong() >> random.nextInt(64);
          case 1 -> MEMORY - random.nextInt(80);
          case 2 -> random.nextInt(4);
          default -> 0;
        };
    return call(number, argument, memory);
  }

  private int call(long number, long argument, byte[] memory) {
    Request request = router.request(number).orElse(null);
    byte[] untouched = memory.clone();
    TtyState before = file.state();
    int result = router.ioctl(file, number, argument, GuestMemory.of(memory));
    assertTrue(
        result >= 0 || result == WOULD_WAIT || router.errno(result).isPresent(),
        () -> request + " gave " + result);
    if (result < 0 && !FAIL_MIDWAY.contains(router.profile() + " " + request)) {
      // FIONREAD takes pending input in before it finds its pointer bad.
      assertEquals(
          before.without(PENDIN, FLUSHO),
          file.state().without(PENDIN, FLUSHO),
          () -> request + " failed, but changed the modes");
    }
    boolean stores =
        result >= 0
            && request != null
            && (request.argument() == Request.Argument.OUT
                || request.argument() == Request.Argument.IN_OUT);
    if (stores) {
      System.arraycopy(memory, (int) argument, untouched, (int) argument, request.size());
    }
    // LDGETDT follows a second pointer.
    if (!stores || !request.name().equals("LDGETDT")) {
      assertArrayEquals(untouched, memory, () -> request + " wrote outside its structure");
    }
    return result;
  }

  private void reopen() {
    if (pair != null) {
      pair.reopen(file);
      return;
    }
    file.close();
    terminal.setLine(ModemLine.CAR, true);
    file = terminal.open();
  }

  private int event() {
    int kind = random.nextInt(16);
    switch (kind) {
      case 0 -> terminal.receiveBreak();
      case 1 -> terminal.receiveParityError(key());
      case 2 -> terminal.receiveFramingError(key());
      case 3 ->
          terminal.setLine(
              random.nextBoolean() ? ModemLine.CAR : ModemLine.CTS, random.nextBoolean());
      case 4 -> reopen();
      case 5, 6 -> {
        Tty.Readiness[] conditions = Tty.Readiness.values();
        return file.isReady(conditions[random.nextInt(conditions.length)]) ? -1 : -2;
      }
      default -> clock.advance(Duration.ofMillis(random.nextInt(1 << kind)));
    }
    return kind;
  }
}
