package org.ttycompat.system.aix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ttycompat.api.Structure.LOCAL_MODE;
import static org.ttycompat.api.Structure.LTCHARS;
import static org.ttycompat.api.Structure.SGTTYB;
import static org.ttycompat.api.Structure.TCHARS;
import static org.ttycompat.api.Structure.TERMIO;
import static org.ttycompat.api.Structure.TTY_PAGE;
import static org.ttycompat.system.Guest.int16;
import static org.ttycompat.system.Guest.int32;
import static org.ttycompat.system.aix.Ps2.B9600;
import static org.ttycompat.system.aix.Ps2.BRKINT;
import static org.ttycompat.system.aix.Ps2.BY_BYTE;
import static org.ttycompat.system.aix.Ps2.CS7;
import static org.ttycompat.system.aix.Ps2.ECHO;
import static org.ttycompat.system.aix.Ps2.EIGHT_BITS;
import static org.ttycompat.system.aix.Ps2.ICANON;
import static org.ttycompat.system.aix.Ps2.ICRNL;
import static org.ttycompat.system.aix.Ps2.IGNPAR;
import static org.ttycompat.system.aix.Ps2.ISIG;
import static org.ttycompat.system.aix.Ps2.ISTRIP;
import static org.ttycompat.system.aix.Ps2.IXON;
import static org.ttycompat.system.aix.Ps2.KEYS;
import static org.ttycompat.system.aix.Ps2.LPASS8;
import static org.ttycompat.system.aix.Ps2.NEW;
import static org.ttycompat.system.aix.Ps2.OPOST;
import static org.ttycompat.system.aix.Ps2.PARENB;
import static org.ttycompat.system.aix.Ps2.PARODD;
import static org.ttycompat.system.aix.Ps2.RAW;
import static org.ttycompat.system.aix.Ps2.sgttyb;
import static org.ttycompat.system.aix.Ps2.termio;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ttycompat.api.Structure;
import org.ttycompat.profiles.Profile;
import org.ttycompat.system.Guest;

/** AIX PS/2: the manual's order of saving and restoring, through raw ioctls. */
class RestoreOrderTest {
  private static final List<Structure> SAVE_ORDER =
      List.of(TERMIO, TTY_PAGE, LTCHARS, SGTTYB, TCHARS, LOCAL_MODE);

  private static final int NL1 = 0400;
  private static final int NL2 = 01000;

  /** No OPOST, no IXON, ^E for EOF and a semicolon for EOL. */
  private static final String UNUSUAL =
      termio(BRKINT | IGNPAR, 0, EIGHT_BITS, ISIG | ICANON | ECHO, NEW, "7f 16 08 15 05 3b");

  @Property(seed = "1990", tries = 1000)
  void theDocumentedOrderRestoresAllSixStructures(@ForAll long seed) {
    Guest tty = anyState(seed);
    Map<Structure, String> saved = Meddler.save(tty, SAVE_ORDER);
    new Meddler(tty, ~seed).change(SAVE_ORDER);
    Meddler.restore(tty, saved, List.of(LOCAL_MODE, TCHARS, SGTTYB, LTCHARS, TTY_PAGE, TERMIO));
    assertEquals(saved, Meddler.save(tty, SAVE_ORDER));
  }

  @Property(seed = "1107", tries = 1000)
  void equalRanksCommute(@ForAll long seed) {
    Guest tty = anyState(seed);
    List<Structure> order = new ArrayList<>(SAVE_ORDER);
    Random random = new Random(seed);
    Collections.shuffle(order.subList(0, 3), random);
    Collections.shuffle(order.subList(3, 5), random);
    Map<Structure, String> saved = Meddler.save(tty, order);
    new Meddler(tty, ~seed).change(SAVE_ORDER);
    Collections.shuffle(order.subList(0, 3), random);
    Collections.shuffle(order.subList(3, 5), random);
    Collections.reverse(order);
    Meddler.restore(tty, saved, order);
    assertEquals(saved, Meddler.save(tty, SAVE_ORDER));
  }

  @Property(seed = "121")
  void eachStructureOfRankOneRestoresItself(@ForAll long seed) {
    for (Structure structure : SAVE_ORDER.subList(0, 3)) {
      checkSuffices(seed, List.of(structure), List.of(structure));
    }
  }

  @Property(seed = "28")
  void theLocalWordAndTermioSufficeWithoutSgtty(@ForAll long seed) {
    checkSuffices(seed, List.of(LOCAL_MODE, TERMIO), List.of(LOCAL_MODE, TERMIO));
  }

  @Property(seed = "29")
  void termioAloneUndoesAnySgttyCall(@ForAll long seed) {
    checkSuffices(seed, List.of(SGTTYB), List.of(TERMIO));
  }

  @Test
  void sgttyAloneLosesAnUnusualState() {
    Guest tty = Ps2.opened().set("TCSETA", UNUSUAL);
    String saved = tty.get("TIOCGETP");
    tty.set("TIOCSETP", sgttyb(RAW)).set("TIOCSETP", saved).has("TIOCGETP", saved);
    tty.has(
        "TCGETA",
        termio(BRKINT | IGNPAR | IXON, OPOST, EIGHT_BITS, ISIG | ICANON | ECHO, NEW, KEYS));
  }

  @Test
  void sgttyAfterTermioSpoilsWhatTermioRestored() {
    Guest tty =
        Ps2.opened()
            .set("TCSETA", termio(ICRNL, OPOST, EIGHT_BITS, ISIG, NEW, "7f 16 08 15 05 02"));
    Map<Structure, String> saved = Meddler.save(tty, SAVE_ORDER);
    Meddler.restore(tty.set("TIOCSETP", sgttyb(RAW)), saved, List.of(TERMIO, SGTTYB));
    tty.has("TCGETA", termio(0, OPOST, EIGHT_BITS, ISIG, NEW, BY_BYTE));
  }

  @Test
  void theLocalWordAloneLosesOddParity() {
    Guest tty =
        Ps2.opened()
            .set("TCSETA", termio(ISTRIP, 0, B9600 | CS7 | PARENB | PARODD, ICANON, NEW, KEYS));
    String saved = tty.get("TIOCLGET");
    tty.set("TIOCLBIS", int32(LPASS8)).set("TIOCLSET", saved).has("TIOCLGET", saved);
    assertEquals(B9600 | CS7 | PARENB, Ps2.word(tty, 2));
  }

  @Test
  void whatTcglenGaveIsNotACommandToStopPaging() {
    Guest tty = Ps2.opened();
    String saved = tty.get("TCGLEN");
    tty.set("TCSLEN", "05 0a").set("TCSLEN", saved).has("TCGLEN", "01 0a");
  }

  private static void checkSuffices(long seed, List<Structure> changed, List<Structure> restored) {
    Guest tty = anyState(seed);
    Map<Structure, String> saved = Meddler.save(tty, SAVE_ORDER);
    new Meddler(tty, ~seed).change(changed);
    Meddler.restore(tty, saved, restored);
    assertEquals(withinTermio(saved), withinTermio(Meddler.save(tty, SAVE_ORDER)));
  }

  /** Blurs the two things that termio has no room for: NL2, and LPASS8 while RAW is on. */
  private static Map<Structure, String> withinTermio(Map<Structure, String> structures) {
    String sgttyb = structures.get(SGTTYB);
    int flags = Ps2.word(sgttyb.substring(8));
    int local = Ps2.word(structures.get(LOCAL_MODE));
    Map<Structure, String> blurred = new EnumMap<>(structures);
    blurred.put(
        SGTTYB, sgttyb.substring(0, 8) + int16((flags & NL2) == 0 ? flags : flags ^ (NL1 | NL2)));
    blurred.put(LOCAL_MODE, int32((flags & RAW) == 0 ? local : local | LPASS8));
    return blurred;
  }

  private static Guest anyState(long seed) {
    Guest tty = seed % 2 == 0 ? Ps2.opened() : Guest.loggedIn(Profile.named("aix-ps2"));
    Meddler meddler = new Meddler(tty, seed);
    meddler.change(SAVE_ORDER);
    meddler.change(List.of(TERMIO, SGTTYB, LOCAL_MODE));
    return tty;
  }
}
