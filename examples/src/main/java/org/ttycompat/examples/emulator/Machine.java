package org.ttycompat.examples.emulator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.ttycompat.api.Result.WOULD_WAIT;
import static org.ttycompat.api.Signal.SIGINT;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.Terminal;
import org.ttycompat.driver.VirtualClock;
import org.ttycompat.ioctl.GuestMemory;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.profiles.Profile;

/** One guest and its serial terminal, on one thread and the guest's own time. */
final class Machine {
  private static final Profile PROFILE = Profile.named("bsd43");
  private static final IoctlRouter ROUTER = IoctlRouter.of(PROFILE);

  private final VirtualClock clock = new VirtualClock();
  private final Deque<Signal> pending = new ArrayDeque<>();
  private final StringBuilder screen = new StringBuilder();
  private final Consumer<String> trace;
  private final Terminal terminal;
  private final OpenFile file;
  private final byte[] ram;
  private final GuestMemory memory;
  private int pc;

  /** The bytes that the write in progress has already handed over. */
  private int written;

  private boolean asleep;

  /** Everything that a run depends on, as it is between two runs. */
  record SaveState(byte[] ram, int pc, int written, String terminal) {}

  private Machine(byte[] ram, Function<Terminal.Builder, Terminal> maker, Consumer<String> trace) {
    this.ram = ram;
    this.trace = trace;
    memory = GuestMemory.of(ram);
    terminal =
        maker.apply(Terminal.builder(PROFILE).modes(PROFILE.saneModes()).clock(clock).paced(true));
    terminal.onSignal((signal, target) -> pending.add(signal));
    file = terminal.files().isEmpty() ? terminal.open() : terminal.files().get(0);
  }

  static Machine boot(Consumer<String> trace) {
    return new Machine(Guest.image(), Terminal.Builder::build, trace);
  }

  static Machine restore(SaveState saved, Consumer<String> trace) {
    Machine machine =
        new Machine(saved.ram.clone(), builder -> builder.restore(saved.terminal), trace);
    machine.pc = saved.pc;
    machine.written = saved.written;
    return machine;
  }

  SaveState save() {
    return new SaveState(ram.clone(), pc, written, terminal.snapshot());
  }

  void type(String keys) {
    trace.accept("keyboard: " + visible(keys));
    terminal.receive(keys.getBytes(ISO_8859_1));
    run();
  }

  /** Runs until only the keyboard can change anything. */
  void run() {
    boolean busy = true;
    while (busy) {
      deliverSignals();
      busy = pc < Guest.CODE.size() && step() || transmit() || passTime();
    }
    if (!screen.isEmpty()) {
      trace.accept("screen: " + visible(screen.toString()));
      screen.setLength(0);
    }
  }

  TtyState modes() {
    return terminal.state();
  }

  /** The C string at an address. */
  String string(int address) {
    return new String(ram, address, ram.length - address, ISO_8859_1).split("\0", 2)[0];
  }

  /** False if the guest sleeps. The counter then stays, so the next step makes the call again. */
  private boolean step() {
    Guest.Instruction instruction = Guest.CODE.get(pc);
    if (instruction instanceof Guest.ClearBits clear) {
      ram[clear.address()] &= (byte) ~clear.mask();
      pc++;
      return true;
    }
    return finish(instruction, call(instruction));
  }

  private int call(Guest.Instruction instruction) {
    if (instruction instanceof Guest.Ioctl ioctl) {
      return ROUTER.ioctl(file, ioctl.request(), ioctl.argument(), memory);
    }
    if (instruction instanceof Guest.Read read) {
      return ROUTER.toGuest(file.read(ram, read.address(), read.length()));
    }
    Guest.Write write = (Guest.Write) instruction;
    while (written < write.length()) {
      int count = file.write(ram, write.address() + written, write.length() - written);
      if (count < 0) {
        return ROUTER.toGuest(count);
      }
      written += count;
    }
    return written;
  }

  private boolean finish(Guest.Instruction call, int result) {
    if (result != WOULD_WAIT) {
      trace.accept(describe(call) + " = " + result);
      written = 0;
      pc++;
    } else if (!asleep) {
      trace.accept(describe(call) + " would wait");
    }
    asleep = result == WOULD_WAIT;
    return !asleep;
  }

  private void deliverSignals() {
    for (Signal signal; (signal = pending.poll()) != null && pc < Guest.CODE.size(); ) {
      trace.accept("--- signal " + PROFILE.number(signal).orElseThrow() + " ---");
      if (Guest.CODE.get(pc) instanceof Guest.Read read) {
        finish(read, ROUTER.toGuest(file.interruptRead(ram, read.address(), read.length())));
      }
      written = 0;
      pc = signal == SIGINT ? Guest.HANDLER : Guest.CODE.size(); // Any other ends this guest.
    }
  }

  private boolean transmit() {
    byte[] bytes = new byte[64];
    int count = terminal.transmit(bytes, 0, bytes.length);
    screen.append(new String(bytes, 0, count, ISO_8859_1));
    return count > 0;
  }

  /** Skips to the next moment at which a timer ends or the line has sent a byte. */
  private boolean passTime() {
    long next = Math.min(file.deadline(), terminal.transmitDeadline());
    if (next != Tty.NO_DEADLINE) {
      clock.advance(Duration.ofNanos(Math.max(0, next - clock.nanos())));
    }
    return next != Tty.NO_DEADLINE;
  }

  private static String describe(Guest.Instruction call) {
    if (call instanceof Guest.Ioctl ioctl) {
      return "ioctl(" + ROUTER.request(ioctl.request()).orElseThrow() + ")";
    }
    return call instanceof Guest.Read ? "read()" : "write()";
  }

  static String visible(String text) {
    return text.chars().mapToObj(ControlChar::describe).collect(Collectors.joining());
  }
}
