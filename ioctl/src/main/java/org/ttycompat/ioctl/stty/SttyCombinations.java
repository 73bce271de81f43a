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
import org.ttycompat.sgtty.LocalFlag;
import org.ttycompat.sgtty.LocalMode;
import org.ttycompat.sgtty.SgttyFlag;
import org.ttycompat.sgtty.Sgttyb;

/** The stty words that stand for several modes. */
final class SttyCombinations {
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
    alias("cooked", "-raw");
    alias("-cooked", "raw");
    alias("parity", "evenp");
    alias("-parity", "-evenp");
  }

  @Nullable UnaryOperator<TtyState> find(String word) {
    boolean isLacking =
        switch (word) {
          case "crt" -> !platform.has(Mode.ECHOE);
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

  private void addTermioWords() {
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
