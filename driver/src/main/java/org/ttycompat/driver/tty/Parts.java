package org.ttycompat.driver.tty;

import org.jspecify.annotations.Nullable;
import org.ttycompat.driver.ldisc.Discipline;
import org.ttycompat.driver.ldisc.aix.AixDiscipline;
import org.ttycompat.driver.ldisc.bsd43.Bsd43Discipline;
import org.ttycompat.driver.ldisc.bsd44.Bsd44Discipline;
import org.ttycompat.driver.ldisc.ldterm.LdtermDiscipline;
import org.ttycompat.driver.ldisc.linux.LinuxDiscipline;
import org.ttycompat.driver.ldisc.sysv.SysvDiscipline;
import org.ttycompat.driver.ldisc.ttydisc.TtydiscDiscipline;
import org.ttycompat.driver.ldisc.v7.V7Discipline;
import org.ttycompat.driver.line.LineState;
import org.ttycompat.driver.line.Modem;
import org.ttycompat.profiles.abi.PairRules;
import org.ttycompat.profiles.abi.Platform;

/**
 * The parts of a terminal that keep state, for the classes that work on several of them. All are
 * guarded by the terminal's lock.
 */
record Parts(
    Platform platform,
    LineState line,
    Discipline<?> discipline,
    Modem modem,
    Controls controls,
    FileTable files,
    PendingCalls calls,
    JobControl jobs,
    OutputLog log,
    @Nullable Pair pair) {

  /** A number below 0 makes a terminal without a master. */
  static Parts around(Platform platform, LineState line, OutputLog log, int pairNumber) {
    Discipline<?> discipline =
        switch (line.spec.lineage()) {
          case V7 -> new V7Discipline(line);
          case BSD43 -> new Bsd43Discipline(line);
          case SYSV -> new SysvDiscipline(line);
          case BSD44 -> new Bsd44Discipline(line);
          case LINUX -> new LinuxDiscipline(line);
          case AIX -> new AixDiscipline(line);
          case LDTERM -> new LdtermDiscipline(line);
          case TTYDISC -> new TtydiscDiscipline(line, platform.encodings());
        };
    Modem modem = new Modem(line);

    FileTable files = new FileTable();
    Pair pair = null;
    if (pairNumber >= 0) {
      pair =
          line.spec.pairs().style() == PairRules.Style.LINUX
              ? new LinuxPair(pairNumber, line, discipline)
              : new BerkeleyPair(pairNumber, line, discipline, files);
    }
    return new Parts(
        platform,
        line,
        discipline,
        modem,
        new Controls(platform, line, discipline, modem),
        files,
        new PendingCalls(line),
        new JobControl(line),
        log,
        pair);
  }
}
