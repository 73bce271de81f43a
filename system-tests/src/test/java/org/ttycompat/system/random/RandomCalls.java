package org.ttycompat.system.random;

import static org.ttycompat.api.Mode.CLOCAL;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.HUPCL;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.TOSTOP;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Tty;
import org.ttycompat.api.TtyState;

/** Chooses a caller's next call. It keeps to modes in which the ledgers can follow every byte. */
final class RandomCalls {
  private static final List<Mode> MODES = List.of(ICANON, ICANON, ECHO, TOSTOP, CLOCAL, HUPCL);
  private static final List<Tty.Option> OPTIONS =
      List.of(
          Tty.Option.NON_BLOCKING,
          Tty.Option.ASYNC,
          Tty.Option.EXCLUSIVE,
          Tty.Option.DRAIN_TIMEOUT);

  private final Machine machine;
  private final SplittableRandom random;

  RandomCalls(Machine machine, SplittableRandom random) {
    this.machine = machine;
    this.random = random;
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** The modes with one of them changed. */
  UnaryOperator<TtyState> changeOfModes() {
    if (random.nextInt(3) == 0) {
      int min = random.nextInt(7);
      int time = random.nextInt(3);
      return modes -> modes.withMin(min).withTime(time);
    }
    Mode mode = pick(MODES);
    boolean on = random.nextInt(5) < 2;
    return modes -> modes.with(mode, on);
  }

  String begin(Caller caller) {
    return switch (random.nextInt(20)) {
      case 0, 1, 2, 3, 4, 5, 6 -> caller.read(1 << random.nextInt(6));
      case 7, 8, 9, 10 -> caller.write(1 + random.nextInt(random.nextInt(20) == 0 ? 6000 : 150));
      case 11 -> caller.call("drain", Tty::drain);
      case 12, 13, 14 -> update(caller);
      case 15, 16 -> {
        int group = machine.processes.group(pick(machine.pids));
        yield caller.call("foreground " + group, file -> file.setForegroundGroup(group));
      }
      default -> beginRare(caller);
    };
  }

  private String beginRare(Caller caller) {
    return switch (random.nextInt(10)) {
      case 0 -> flush(caller, pick(List.of(Tty.Queue.values())));
      case 1, 2 -> {
        Tty.Flow action = random.nextInt(3) == 0 ? Tty.Flow.TCOOFF : Tty.Flow.TCOON;
        yield caller.call(action.name(), file -> file.flow(action));
      }
      case 3 -> caller.call("break", file -> file.sendBreak(250));
      case 4, 5, 6 -> {
        Tty.Option option = pick(OPTIONS);
        int value = random.nextInt(option == Tty.Option.DRAIN_TIMEOUT ? 3 : 2);
        yield caller.call(option + " " + value, file -> file.setOption(option, value));
      }
      case 7 -> caller.call("release", Tty::release);
      default -> caller.call("acquire", file -> file.acquire(false));
    };
  }

  private String update(Caller caller) {
    Tty.When when = random.nextBoolean() ? Tty.When.TCSANOW : pick(List.of(Tty.When.values()));
    UnaryOperator<TtyState> change = changeOfModes();
    return caller.call(
        when.name(),
        file -> {
          int result = file.update(when, change);
          if (result == 0 && when == Tty.When.TCSAFLUSH) {
            machine.input.excuseAll();
          }
          return result;
        });
  }

  private String flush(Caller caller, Tty.Queue queue) {
    return caller.call(
        queue.name(),
        file -> {
          int result = file.flush(queue);
          if (result == 0 && queue != Tty.Queue.TCOFLUSH) {
            machine.input.excuseAll();
          }
          if (result == 0 && queue != Tty.Queue.TCIFLUSH) {
            machine.output.excuseAll();
          }
          return result;
        });
  }
}
