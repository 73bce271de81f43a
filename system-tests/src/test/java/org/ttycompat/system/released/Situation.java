package org.ttycompat.system.released;

import static org.ttycompat.api.ControlChar.VERASE;
import static org.ttycompat.api.ControlChar.VKILL;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ECHOE;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.IMAXBEL;
import static org.ttycompat.system.released.Bench.JOB;
import static org.ttycompat.system.released.Bench.SHELL;
import static org.ttycompat.system.released.Bench.describe;

import java.util.EnumSet;
import java.util.Set;
import org.ttycompat.api.Choice;
import org.ttycompat.api.Mode;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty;
import org.ttycompat.api.Tty.Option;
import org.ttycompat.api.WindowSize;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.Terminal;

/**
 * A moment at which a snapshot was taken, and how to see that all of it came back. Each looks only
 * at what its user stored, and not at the finer points of a discipline, which a release may
 * correct.
 */
enum Situation {
  /** Changed modes, a window, three files, unread lines, a half-typed line and stopped output. */
  BUSY {
    @Override
    void arrange(Bench bench) {
      boolean hasTab3 = bench.terminal().profile().has(Choice.TAB3);
      bench.change(
          modes ->
              modes
                  .with(hasTab3 ? Choice.TAB3 : Mode.OXTABS, Mode.HUPCL)
                  .without(Mode.IXANY)
                  .withSpeeds(2400, 2400)
                  .withCharacter(VERASE, '%')
                  .withCharacter(VKILL, '&'));
      bench.terminal().resize(new WindowSize(43, 132, 800, 600));
      bench.startJob();
      OpenFile inherited = bench.file(0).duplicate(JOB);
      OpenFile separate = bench.open(JOB);
      separate.setOption(Option.NON_BLOCKING, 1);
      separate.setOption(Option.CLOSE_ON_EXEC, 1);
      bench.file(0).setForegroundGroup(JOB);
      inherited.setOption(Option.ASYNC, 1);
      inherited.setOption(Option.EXCLUSIVE, 1);
      bench.type("first\rsecond\rhalx");
      inherited.read(new byte[2], 0, 2);
      bench.screen();
      bench.write(inherited, "queued");
      bench.type("\023");
      bench.write(inherited, ", held");
    }

    @Override
    void observe(Bench bench) {
      bench.startJob();
      Terminal terminal = bench.terminal();
      OpenFile job = bench.file(1);
      bench.note("modes", terminal.state());
      bench.note("window", job.windowSize());
      bench.note("modem lines", describe(job.modemLines()));
      bench.note("foreground", describe(job.foregroundGroup()));
      bench.note("async", job.option(Option.ASYNC));
      bench.note("another open", describe(terminal.newFile(JOB).open()));
      bench.note("files", files(terminal));
      bench.note("output while stopped", bench.screen());
      bench.type("\021");
      bench.note("output after ^Q", bench.screen());
      bench.write(job, "\t|");
      bench.note("a tab from that column", bench.screen());
      bench.note("read", bench.read(job));
      bench.note("read", bench.read(job));
      bench.note("read", bench.read(job));
      bench.note("non-blocking read", bench.read(bench.file(2)));
      Set<Signal> signals = EnumSet.noneOf(Signal.class);
      terminal.onSignal((signal, target) -> signals.add(signal));
      bench.type("%f\r");
      bench.note("signals for new input", signals);
      bench.note("the half-typed line, corrected", bench.read(job));
      bench.file(0).setOption(Option.NON_BLOCKING, 1);
      bench.note("a duplicate shares O_NONBLOCK", job.option(Option.NON_BLOCKING));
    }
  },

  /** A read with MIN 0 has slept for two of its five seconds. */
  TIMED_READ {
    @Override
    void arrange(Bench bench) {
      bench.change(modes -> modes.without(ICANON, ECHO).withMin(0).withTime(50));
      bench.read(bench.file(0));
      bench.pass(2000);
    }

    @Override
    void observe(Bench bench) {
      observeSleepingRead(bench, bench.file(0), 3000);
    }
  },

  /** A read of the second file has two of five bytes, and 1.5 s left to wait for the next. */
  PARTIAL_READ {
    @Override
    void arrange(Bench bench) {
      bench.change(modes -> modes.without(ICANON, ECHO).withMin(5).withTime(20));
      OpenFile reader = bench.open(SHELL);
      bench.read(reader);
      bench.pass(7000);
      bench.type("ab");
      bench.read(reader);
      bench.pass(500);
    }

    @Override
    void observe(Bench bench) {
      observeSleepingRead(bench, bench.file(1), 1500);
    }
  },

  /** A drain has slept for four of its ten seconds. */
  TIMED_DRAIN {
    @Override
    void arrange(Bench bench) {
      bench.file(0).setOption(Option.DRAIN_TIMEOUT, 10);
      bench.write(bench.file(0), "unsent");
      bench.file(0).drain();
      bench.pass(4000);
    }

    @Override
    void observe(Bench bench) {
      OpenFile file = bench.file(0);
      bench.note("timeout", file.option(Option.DRAIN_TIMEOUT));
      bench.note("deadline", bench.timeLeft(file));
      bench.pass(5999);
      bench.note("drain 1 ms early", describe(file.drain()));
      bench.pass(1);
      bench.note("drain on time", describe(file.drain()));
      bench.note("output", bench.screen());
    }
  },

  /** A slow line has sent part of a write. */
  PACED {
    @Override
    void arrange(Bench bench) {
      bench.change(modes -> modes.withSpeeds(300, 300));
      bench.write(bench.file(0), "abcdefghijklmnopqrstuvwxyz");
      bench.pass(250);
      bench.screen();
    }

    @Override
    void observe(Bench bench) {
      bench.note("output at once", bench.screen());
      bench.pass(200);
      bench.note("output in 200 ms", bench.screen());
      bench.pass(1000);
      bench.note("the rest", bench.screen());
    }
  },

  /** The carrier has gone from under an open file. */
  HUNG_UP {
    @Override
    void arrange(Bench bench) {
      bench.change(modes -> modes.without(Mode.CLOCAL));
      bench.terminal().setLine(ModemLine.CAR, false);
    }

    @Override
    void observe(Bench bench) {
      bench.note("carrier", bench.terminal().isRaised(ModemLine.CAR));
      bench.note("hung up", bench.file(0).isReady(Tty.Readiness.HUNG_UP));
      bench.note("read", bench.read(bench.file(0)));
    }
  },

  /**
   * Nothing has happened yet; what is seen comes from the limits and traits of a user's profile.
   */
  IDLE {
    @Override
    void arrange(Bench bench) {}

    @Override
    void observe(Bench bench) {
      observeLimits(bench);
      observeEditingTraits(bench);
      observeClosingTraits(bench);
    }
  };

  abstract void arrange(Bench bench);

  abstract void observe(Bench bench);

  private static String files(Terminal terminal) {
    return terminal.files().stream()
        .map(
            file ->
                "pid %d non-blocking %d close-on-exec %d"
                    .formatted(
                        file.pid(),
                        file.option(Option.NON_BLOCKING),
                        file.option(Option.CLOSE_ON_EXEC)))
        .toList()
        .toString();
  }

  private static void observeSleepingRead(Bench bench, OpenFile reader, int millisLeft) {
    bench.note("modes", reader.state());
    bench.note("deadline", bench.timeLeft(reader));
    bench.note("read again", bench.read(reader));
    bench.note("deadline", bench.timeLeft(reader));
    bench.pass(millisLeft - 1);
    bench.note("read 1 ms early", bench.read(reader));
    bench.pass(1);
    bench.note("read on time", bench.read(reader));
    bench.note("deadline", bench.timeLeft(reader));
  }

  private static void observeLimits(Bench bench) {
    OpenFile file = bench.file(0);
    // With IMAXBEL a full queue keeps what it has, so what is read is the limit.
    bench.change(modes -> modes.with(IMAXBEL, IEXTEN).without(ECHO));
    bench.type("x".repeat(600) + "\r");
    bench.note("an overlong line", describe(file.read(new byte[600], 0, 600)));
    file.flush(Tty.Queue.TCIOFLUSH);
    bench.change(modes -> modes.without(ICANON).withMin(1).withTime(0));
    bench.type("x".repeat(600));
    bench.note("fullest queue", describe(file.read(new byte[600], 0, 600)));
    file.flush(Tty.Queue.TCIOFLUSH);
  }

  private static void observeEditingTraits(Bench bench) {
    OpenFile file = bench.file(0);
    bench.change(modes -> modes.with(ICANON, ECHOE).withCharacter(VERASE, '%'));
    bench.screen(); // The bells of the overflow.
    bench.type("a%");
    bench.note("erase under ECHOE alone", bench.screen());
    bench.change(modes -> modes.with(ECHO, Mode.ECHOCTL).without(IEXTEN));
    bench.type("\001\r");
    bench.note("^A under ECHOCTL without IEXTEN", bench.screen());
    bench.read(file);
    for (int discipline : new int[] {2, 0}) {
      bench.note("select discipline " + discipline, describe(file.setDiscipline(discipline)));
      bench.change(modes -> modes.with(IEXTEN));
      bench.type("one two\027\r");
      bench.note("a line with ^W", bench.read(file));
    }
  }

  private static void observeClosingTraits(Bench bench) {
    bench.terminal().resize(new WindowSize(24, 80));
    bench.file(0).close();
    OpenFile next = bench.open(SHELL);
    bench.note("modes outlast a close", next.state().character(VERASE) == '%');
    bench.note("rows after a close", next.windowSize().rows());
  }
}
