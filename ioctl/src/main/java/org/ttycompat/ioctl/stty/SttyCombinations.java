package org.ttycompat.ioctl.stty;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Choice;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Setting;
import org.ttycompat.api.Structure;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.View;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.abi.Trait;
import org.ttycompat.sgtty.LocalFlag;
import org.ttycompat.sgtty.LocalMode;
import org.ttycompat.sgtty.SgttyFlag;
import org.ttycompat.sgtty.Sgttyb;

/** The stty words that stand for several modes. */
final class SttyCombinations {
  private static final int NTTYDISC = 2;

  private final Platform platform;
  private final boolean hasTermio;
  private final Map<String, UnaryOperator<TtyState>> changes = new HashMap<>();

  SttyCombinations(Platform platform) {
    this.platform = platform;
    hasTermio = platform.has(Structure.TERMIO) || platform.has(Structure.TERMIOS);
    TtyState sane = platform.saneModes();
    changes.put("sane", this::sane);
    changes.put(
        "ek",
        modes ->
            keys(modes, sane.character(ControlChar.VERASE), sane.character(ControlChar.VKILL)));
    UnaryOperator<TtyState> crt = settings("CRTBS ECHOE ECHOCTL ECHOKE");
    changes.put("crt", crt);
    changes.put(
        "dec",
        modes ->
            keys(crt.apply(modes).without(Mode.IXANY), 0x7f, ControlChar.ctrl('U'))
                .withCharacter(ControlChar.VINTR, ControlChar.ctrl('C')));
    pair("tabs", "TAB0", "TAB3");
    if (hasTermio) {
      addTermioWords();
    } else {
      addSgttyWords();
    }
    addBerkeleyWords(crt);
    alias("even", "evenp");
    alias("-even", "-evenp");
    alias("odd", "oddp");
    alias("-odd", "-oddp");
    alias("cooked", "-raw");
    alias("-cooked", "raw");
    alias("parity", "evenp");
    alias("-parity", "-evenp");
  }

  @Nullable UnaryOperator<TtyState> find(String word) {
    boolean isLacking =
        switch (word) {
          case "crt", "newcrt" -> !platform.has(Mode.ECHOE);
          case "new" -> !platform.has(Structure.LTCHARS);
          case "markp", "spacep" -> !platform.has(Mode.PAREXT) && !platform.has(Mode.CMSPAR);
          case "fill", "nul-fill", "del-fill" -> !platform.has(Mode.OFILL);
          case "lcase" -> !platform.has(Mode.IUCLC);
          case "pass8", "litout", "decctlq" -> !hasTermio && !platform.has(Structure.LOCAL_MODE);
          default -> false;
        };
    if (isLacking) {
      throw new IllegalArgumentException(platform + " has no " + word);
    }
    return changes.get(word);
  }

  Set<String> names() {
    return changes.keySet();
  }

  /** Replaces all of {@code sg_flags}, or the local mode word, which is called {@code lmode}. */
  UnaryOperator<TtyState> wholeWord(String name, int bits) {
    if (name.equals("sg_flags")) {
      View<Sgttyb> view = Sgttyb.view(platform);
      return modes -> view.apply(view.afterRead(modes), view.read(modes).withFlags(bits));
    }
    View<LocalMode> view = LocalMode.view(platform);
    return modes -> view.apply(view.afterRead(modes), view.read(modes).withBits(bits));
  }

  /** From 4.4BSD on there is one discipline for terminals, and "new" and "old" both name it. */
  private void addBerkeleyWords(UnaryOperator<TtyState> crt) {
    boolean hasTwo = !hasTermio || platform.driver().has(Trait.LINE_SELECTS_DISCIPLINE);
    int newDiscipline = hasTwo && platform.driver().disciplines().contains(NTTYDISC) ? NTTYDISC : 0;
    changes.put("old", modes -> modes.withDiscipline(0));
    alias("tty", "old");
    changes.put("new", modes -> modes.withDiscipline(newDiscipline));
    changes.put(
        "newcrt", modes -> crt.apply(modes).without(Mode.ECHOPRT).withDiscipline(newDiscipline));
    changes.put("-crt", settings("ECHOK -CRTBS -ECHOE -ECHOCTL -ECHOKE"));
    alias("-newcrt", "-crt");
  }

  /** Sgtty and termio name the same models of terminal, and differ on the delays of two. */
  private void addModels(String teletype37, String vt05) {
    model("tty33 tn300", "CR1");
    model("tty37", teletype37);
    model("vt05", vt05);
    model("ti700", "CR2");
    model("tek", "FF1");
  }

  /** The delays that a model of terminal needs, and no others. */
  private void model(String names, String delays) {
    UnaryOperator<TtyState> none = settings("NL0 CR0 TAB0 BS0 VT0 FF0");
    UnaryOperator<TtyState> some = settings(delays);
    for (String name : names.split(" ")) {
      changes.put(name, modes -> some.apply(none.apply(modes)));
    }
  }

  private void addTermioWords() {
    if (platform.has(Choice.CR1)) {
      addModels("FF1 VT1 CR2 TAB1 NL1", "NL1");
    }
    pair("markp", "CS7 PARENB PARODD PAREXT CMSPAR", "CS8 -PARENB -PARODD -PAREXT -CMSPAR");
    pair("spacep", "CS7 PARENB -PARODD PAREXT CMSPAR", "CS8 -PARENB -PAREXT -CMSPAR");
    pair("fill", "OFILL", "-OFILL -OFDEL");
    changes.put("nul-fill", settings("OFILL -OFDEL"));
    changes.put("del-fill", settings("OFILL OFDEL"));
    UnaryOperator<TtyState> raw = settings("-OPOST -ISIG -ICANON -XCASE");
    changes.put(
        "raw",
        modes ->
            raw.apply(modes).withWord(Setting.Word.INPUT, TtyState.BLANK).withMin(1).withTime(0));
    changes.put("-raw", settings("BRKINT IGNPAR ISTRIP ICRNL IXON OPOST ISIG ICANON"));
    pair("cbreak", "-ICANON", "ICANON");
    pair("nl", "-ICRNL -ONLCR", "ICRNL -INLCR -IGNCR ONLCR -OCRNL -ONLRET");
    pair("lcase", "IUCLC OLCUC XCASE", "-IUCLC -OLCUC -XCASE");
    pair("evenp", "CS7 PARENB -PARODD", "CS8 -PARENB");
    pair("oddp", "CS7 PARENB PARODD", "CS8 -PARENB");
    pair("pass8", "CS8 -PARENB -ISTRIP", "CS7 PARENB ISTRIP");
    pair("litout", "CS8 -PARENB -ISTRIP -OPOST", "CS7 PARENB ISTRIP OPOST");
    pair("decctlq", "-IXANY", "IXANY");
  }

  /** Before termio, each of these words was one flag. */
  private void addSgttyWords() {
    addModels("FF1 CR2 TAB1 NL1", "NL2");
    // With termio a bare number is always a speed.
    Map.of("33", "tty33", "37", "tty37", "05", "vt05", "tn", "tn300", "ti", "ti700")
        .forEach(this::alias);
    changes.put("gspeed", modes -> modes.withSpeeds(300, 9600));
    Map.of(
            "raw", SgttyFlag.RAW,
            "cbreak", SgttyFlag.CBREAK,
            "lcase", SgttyFlag.LCASE,
            "evenp", SgttyFlag.EVENP,
            "oddp", SgttyFlag.ODDP)
        .forEach((word, flag) -> pair(word, sgtty(flag, true), sgtty(flag, false)));
    pair("nl", sgtty(SgttyFlag.CRMOD, false), sgtty(SgttyFlag.CRMOD, true));
    Map.of("pass8", LocalFlag.LPASS8, "litout", LocalFlag.LLITOUT, "decctlq", LocalFlag.LDECCTQ)
        .forEach((word, flag) -> pair(word, local(flag, true), local(flag, false)));
  }

  /** The logged-in modes, on the line as it is. */
  private TtyState sane(TtyState modes) {
    TtyState sane = platform.saneModes().withSpeeds(modes.inputSpeed(), modes.outputSpeed());
    return hasTermio
        ? sane.withWord(Setting.Word.CONTROL, modes).with(Mode.CREAD)
        : sane.with(Mode.HUPCL, modes.has(Mode.HUPCL));
  }

  private static TtyState keys(TtyState modes, int erase, int kill) {
    return modes.withCharacter(ControlChar.VERASE, erase).withCharacter(ControlChar.VKILL, kill);
  }

  private UnaryOperator<TtyState> sgtty(SgttyFlag flag, boolean on) {
    return modes -> {
      View<Sgttyb> view = Sgttyb.view(platform);
      Sgttyb old = view.read(modes);
      return view.apply(modes, on ? old.with(flag) : old.without(flag));
    };
  }

  private UnaryOperator<TtyState> local(LocalFlag flag, boolean on) {
    if (!platform.has(Structure.LOCAL_MODE)) {
      return UnaryOperator.identity();
    }
    View<LocalMode> view = LocalMode.view(platform);
    return modes -> {
      LocalMode old = view.read(modes);
      return view.apply(modes, on ? old.with(flag) : old.without(flag));
    };
  }

  /** Sets those of the named modes that the platform has; a minus turns one off. */
  private UnaryOperator<TtyState> settings(String names) {
    List<String> listed = Arrays.asList(names.split(" "));
    Setting[] on =
        Stream.<Setting>concat(Stream.of(Mode.values()), Stream.of(Choice.values()))
            .filter(setting -> listed.contains(setting.name()) && platform.has(setting))
            .toArray(Setting[]::new);
    Mode[] off =
        Stream.of(Mode.values()).filter(mode -> listed.contains("-" + mode)).toArray(Mode[]::new);
    return modes -> modes.with(on).without(off);
  }

  private void pair(String word, String on, String off) {
    pair(word, settings(on), settings(off));
  }

  private void pair(String word, UnaryOperator<TtyState> on, UnaryOperator<TtyState> off) {
    changes.put(word, on);
    changes.put("-" + word, off);
  }

  private void alias(String word, String other) {
    changes.put(word, Objects.requireNonNull(changes.get(other)));
  }
}
