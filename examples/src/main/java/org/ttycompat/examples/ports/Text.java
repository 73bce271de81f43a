package org.ttycompat.examples.ports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ttycompat.api.ControlChar;
import org.ttycompat.host.Unix;

/** The lines that the pager shows, in printable ASCII. */
final class Text {
  private static final int MOST_BYTES = 4 << 20;
  private static final int TAB = 8;

  private final List<String> lines;

  private Text(List<String> lines) {
    this.lines = lines;
  }

  static Text read(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      throw new IOException("the text is longer than 4 MB");
    }
    return new Text(new String(bytes, ISO_8859_1).lines().toList());
  }

  static InputStream open(Unix unix, String... file) throws IOException {
    if (file.length > 0) {
      return new FileInputStream(file[0]);
    }
    return unix.isatty(0) ? asciiTable() : unix.inputStream(0);
  }

  private static InputStream asciiTable() {
    String table =
        IntStream.range(0, 128)
            .mapToObj(c -> "%3d\t%04o\t0x%02x\t%s\n".formatted(c, c, c, ControlChar.describe(c)))
            .collect(Collectors.joining());
    return new ByteArrayInputStream(table.getBytes(ISO_8859_1));
  }

  static String cut(String line, int width) {
    return line.substring(0, Math.min(line.length(), width));
  }

  int size() {
    return lines.size();
  }

  String line(int index) {
    StringBuilder shown = new StringBuilder();
    for (char c : lines.get(index).toCharArray()) {
      shown.append(c == '\t' ? " ".repeat(TAB - shown.length() % TAB) : ControlChar.describe(c));
    }
    return shown.toString();
  }
}
