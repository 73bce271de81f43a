package org.ttycompat.system.aix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ttycompat.system.Guest.int32;
import static org.ttycompat.system.aix.Ps2.CBREAK;
import static org.ttycompat.system.aix.Ps2.CRMOD;
import static org.ttycompat.system.aix.Ps2.ECHO;
import static org.ttycompat.system.aix.Ps2.ECHOE;
import static org.ttycompat.system.aix.Ps2.ECHOK;
import static org.ttycompat.system.aix.Ps2.ECHONL;
import static org.ttycompat.system.aix.Ps2.EIGHT_BITS;
import static org.ttycompat.system.aix.Ps2.ICANON;
import static org.ttycompat.system.aix.Ps2.ICRNL;
import static org.ttycompat.system.aix.Ps2.INLCR;
import static org.ttycompat.system.aix.Ps2.ISIG;
import static org.ttycompat.system.aix.Ps2.IXANY;
import static org.ttycompat.system.aix.Ps2.IXON;
import static org.ttycompat.system.aix.Ps2.KEYS;
import static org.ttycompat.system.aix.Ps2.LCRTBS;
import static org.ttycompat.system.aix.Ps2.LCRTERA;
import static org.ttycompat.system.aix.Ps2.LCRTKIL;
import static org.ttycompat.system.aix.Ps2.LCTLECH;
import static org.ttycompat.system.aix.Ps2.LDECCTQ;
import static org.ttycompat.system.aix.Ps2.LNOFLSH;
import static org.ttycompat.system.aix.Ps2.LTILDE;
import static org.ttycompat.system.aix.Ps2.NEW;
import static org.ttycompat.system.aix.Ps2.OCRNL;
import static org.ttycompat.system.aix.Ps2.OLCUC;
import static org.ttycompat.system.aix.Ps2.OLD;
import static org.ttycompat.system.aix.Ps2.ONLCR;
import static org.ttycompat.system.aix.Ps2.ONOCR;
import static org.ttycompat.system.aix.Ps2.OPOST;
import static org.ttycompat.system.aix.Ps2.sgttyb;
import static org.ttycompat.system.aix.Ps2.termio;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ttycompat.system.Guest;

/**
 * Where its manual is silent, AIX PS/2 does what the recorded System V and 4.3BSD did. The keys and
 * modes leave out what the manual rules otherwise, and those drivers' bugs.
 */
class Ps2AncestorsTest {
  @Property(seed = "5", tries = 500)
  void theOldDisciplineFollowsSystemV(@ForAll long seed) {
    Random random = new Random(seed);
    int iflag = random.nextInt() & (ICRNL | INLCR | IXON | IXANY);
    int oflag = random.nextInt() & (OPOST | OLCUC | ONLCR | OCRNL | ONOCR);
    int lflag = ICANON | random.nextInt() & (ISIG | ECHO | ECHOE | ECHOK | ECHONL);
    String modes = termio(iflag, oflag | 014000 * random.nextInt(2), EIGHT_BITS, lflag, OLD, KEYS);
    String keys = "abA \t\b\b\25\4\n\r\177\26\21W";
    assertEquals(
        run(new Guest("sysv").set("TCSETA", modes), keys, seed),
        run(Ps2.opened().set("TCSETA", modes), keys, seed));
  }

  @Property(seed = "43", tries = 500)
  void theNewDisciplineFollowsBerkeley(@ForAll long seed) {
    Random random = new Random(seed);
    int flags = CRMOD | random.nextInt() & (CBREAK | ECHO);
    int erasing =
        new int[] {0, LCRTBS, LCRTBS | LCRTERA, LCRTBS | LCRTERA | LCRTKIL}[random.nextInt(4)];
    int local = erasing | random.nextInt() & (LTILDE | LCTLECH | LDECCTQ | LNOFLSH);
    String keys = "ab~ \t\b\b\27\22\17\1\2\n\r\177\31\23\21W" + ((flags & ECHO) == 0 ? "" : "\25");
    Guest berkeley = new Guest("bsd43").set("TIOCSETC", "7f16111304ff");
    Guest aix = Ps2.opened().set("TCSETA", termio(0, 0, EIGHT_BITS, ECHOK, OLD, KEYS));
    for (Guest tty : List.of(berkeley, aix)) {
      tty.set("TIOCSETD", int32(NEW))
          .set("TIOCSETP", sgttyb(flags))
          .set("TIOCLSET", int32(local))
          .set("TIOCSLTC", "1a19120f1701");
    }
    assertEquals(run(berkeley, keys, seed), run(aix, keys, seed));
  }

  /** Types random keys, of which W stands for a write, and returns all that was shown and read. */
  private static List<String> run(Guest tty, String keys, long seed) {
    Random random = new Random(~seed);
    List<String> seen = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      char key = keys.charAt(random.nextInt(keys.length()));
      seen.add((key == 'W' ? tty.write("w\t~\n!") : tty.type(String.valueOf(key))).screen());
    }
    for (int i = 0; i < 10; i++) {
      seen.add(tty.read(99));
    }
    return seen;
  }
}
