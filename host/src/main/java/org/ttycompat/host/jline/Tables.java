package org.ttycompat.host.jline;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.regex.Pattern;

/** Reads the text in which terminals are described, where a line that begins with # is a remark. */
public final class Tables {
  private static final Pattern REMARK = Pattern.compile("(?m)^#.*\n?");

  private Tables() {}

  /** The resource of this name in the owner's package, without its remarks. */
  public static String read(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return withoutRemarks(new String(in.readAllBytes(), ISO_8859_1));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static String withoutRemarks(String text) {
    return REMARK.matcher(text).replaceAll("").strip();
  }
}
