package org.ttycompat.profiles.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.ttycompat.profiles.FormatException;

/** Text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark. */
public final class TextInput {
  /** What stands for malformed bytes, so that their line can be named. It is no character. */
  public static final char MALFORMED = '\uffff';

  private TextInput() {}

  /**
   * Decodes a stream whose text starts with an ASCII character. Malformed bytes become {@link
   * #MALFORMED}. Only two bytes are awaited, so a pipe can answer line by line. The mark of UTF-8
   * stays in the text.
   */
  public static Reader reader(InputStream bytes) throws IOException {
    PushbackInputStream in = new PushbackInputStream(bytes, 2);
    byte[] start = in.readNBytes(2);
    int first = start.length == 2 ? start[0] & 0xff : -1;
    int second = start.length == 2 ? start[1] & 0xff : -1;
    Charset charset = UTF_8;
    in.unread(start);
    if (first == 0xff && second == 0xfe || first == 0xfe && second == 0xff) {
      charset = StandardCharsets.UTF_16;
    } else if (first == 0 || second == 0) {
      charset = first == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return new InputStreamReader(
        in,
        charset
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .replaceWith(String.valueOf(MALFORMED)));
  }

  /** The whole text of a file, refused once it passes {@link Json#MAX_CHARS}. */
  public static String read(Path file) {
    try (InputStream bytes = Files.newInputStream(file)) {
      return read(file.toString(), bytes);
    } catch (IOException failure) {
      throw new FormatException(file.toString(), explain(failure));
    }
  }

  /** The text of a stream without its mark, cut soon after it passes {@link Json#MAX_CHARS}. */
  public static String read(String source, InputStream bytes) {
    StringBuilder text = new StringBuilder();
    try {
      Reader in = reader(bytes);
      char[] piece = new char[8192];
      for (int count; text.length() <= Json.MAX_CHARS && (count = in.read(piece)) >= 0; ) {
        text.append(piece, 0, count);
      }
    } catch (IOException failure) {
      throw new FormatException(source, explain(failure));
    }
    int malformed = text.indexOf(String.valueOf(MALFORMED));
    if (malformed >= 0) {
      throw malformedAt(source + ":" + text.substring(0, malformed + 1).lines().count());
    }
    return text.substring(text.indexOf("\ufeff") == 0 ? 1 : 0);
  }

  /** The exception for malformed bytes at this place. */
  public static FormatException malformedAt(String place) {
    return new FormatException(place, "the text is neither UTF-8 nor UTF-16; save it as UTF-8");
  }

  /** Why a file could not be read, in a user's words. */
  public static String explain(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    return failure instanceof AccessDeniedException
        ? "permission denied"
        : "cannot be read: " + failure.getMessage();
  }
}
