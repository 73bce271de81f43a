package org.ttycompat.host;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.View;
import org.ttycompat.api.WindowSize;
import org.ttycompat.profiles.Profile;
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
record Argument<T>(
    BiFunction<Platform, byte[], T> decoder, BiFunction<Platform, T, byte[]> encoder) {
  static final Argument<Sgttyb> SGTTYB = structure(Sgttyb::view);
  static final Argument<Tchars> TCHARS = structure(Tchars::view);
  static final Argument<Ltchars> LTCHARS = structure(Ltchars::view);
  static final Argument<LocalMode> LOCAL = structure(LocalMode::view);
  static final Argument<Termio> TERMIO = structure(Termio::view);
  static final Argument<TtyPage> PAGE = structure(TtyPage::view);
  static final Argument<Integer> INT = scalar("int");
  static final Argument<Integer> CHAR = scalar("char");
  static final Argument<WindowSize> WINSIZE =
      new Argument<>(Argument::decodeWindow, Argument::encodeWindow);
  static final Argument<Set<ModemLine>> LINES =
      new Argument<>(Argument::decodeLines, Argument::encodeLines);

  /** The platform's number for a name such as TCIFLUSH; -1, which is EINVAL, if it has none. */
  static byte[] encodeConstant(Platform platform, Enum<?> name) {
    return INT.encoder.apply(platform, platform.constant(name.name()).orElse(-1));
  }

  static byte[] encodeLocalFlags(Platform platform, Set<LocalFlag> flags) {
    View<LocalMode> view = LocalMode.view(platform);
    return view.encode(view.decode(new byte[view.size()]).with(flags.toArray(LocalFlag[]::new)));
  }

  private static <S> Argument<S> structure(Function<Profile, View<S>> view) {
    return new Argument<>(
        (platform, bytes) -> view.apply(platform).decode(bytes),
        (platform, value) -> view.apply(platform).encode(value));
  }

  private static Argument<Integer> scalar(String type) {
    return new Argument<>(
        (platform, bytes) -> (int) valueOf(platform, type).getSigned(bytes),
        (platform, number) -> {
          Member value = valueOf(platform, type);
          byte[] bytes = new byte[value.bytes()];
          value.put(bytes, number);
          if (value.get(bytes) != number && value.getSigned(bytes) != number) {
            throw new IllegalArgumentException(
                number + " does not fit the " + type + " of " + platform);
          }
          return bytes;
        });
  }

  private static Member valueOf(Platform platform, String type) {
    return platform.encodings().layout(type).member("value");
  }

  private static WindowSize decodeWindow(Platform platform, byte[] bytes) {
    return new WindowCodec(platform.encodings().layout("winsize")).decode(bytes);
  }

  private static byte[] encodeWindow(Platform platform, WindowSize window) {
    Layout layout = platform.encodings().layout("winsize");
    WindowCodec codec = new WindowCodec(layout);
    byte[] bytes = new byte[layout.size()];
    codec.encode(window, bytes);
    if (!codec.decode(bytes).equals(window)) {
      throw new IllegalArgumentException(window + " does not fit the winsize of " + platform);
    }
    return bytes;
  }

  private static Set<ModemLine> decodeLines(Platform platform, byte[] bytes) {
    int bits = INT.decoder.apply(platform, bytes);
    Set<ModemLine> lines = EnumSet.allOf(ModemLine.class);
    lines.removeIf(line -> (bits & bitOf(platform, line)) == 0);
    return Collections.unmodifiableSet(lines);
  }

  private static byte[] encodeLines(Platform platform, Set<ModemLine> lines) {
    return INT.encoder.apply(
        platform, lines.stream().mapToInt(line -> bitOf(platform, line)).sum());
  }

  private static int bitOf(Platform platform, ModemLine line) {
    return (int) platform.encodings().flags("modem").value("TIOCM_" + line);
  }
}
