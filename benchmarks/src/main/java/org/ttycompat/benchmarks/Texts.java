package org.ttycompat.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;

/** What programs write every day. {@code kernel.c} reads the same bytes from files. */
final class Texts {
  private static final int SIZE = 3 * 1024;
  private static final int NAMES_IN_A_LINE = 4;

  private static final List<String> SENTENCES =
      List.of(
          "Größe der Übersetzung: 42 Dateien, déjà vérifiées à Besançon",
          "Сборка завершена, предупреждений нет",
          "ビルドが完了しました。测试全部通过",
          "┌──────────┬──────────┐",
          "│ naïve    │ готово   │",
          "└──────────┴──────────┘",
          "Compiling 17 source files to target/classes");

  private static final List<String> NAMES =
      List.of(
          "src",
          "Makefile",
          "configure",
          "notes.txt",
          "release-1.4.tar.gz",
          "lib",
          "a.out",
          "photo_0042.jpg",
          "current",
          "CHANGES",
          "install.sh");

  private static final List<String> COLOURS = List.of("01;34", "00", "01;32", "01;31", "01;36");

  /** 3 KB of Latin, Cyrillic, CJK and box-drawing lines, in UTF-8. */
  static final byte[] MIXED = lines(line -> SENTENCES.get(line % SENTENCES.size()));

  /** 3 KB of a listing such as {@code ls} makes, with an escape on each side of every name. */
  static final byte[] LISTING = lines(Texts::colouredNames);

  static final byte[] PROMPT = "user@host:~/src$ ".getBytes(UTF_8);

  /** Eleven keys. */
  static final byte[] COMMAND = "git status\r".getBytes(UTF_8);

  /** One line. */
  static final byte[] ANSWER = "nothing to commit, working tree clean\n".getBytes(UTF_8);

  private Texts() {}

  static void saveIn(Path directory) throws IOException {
    Files.write(directory.resolve("mixed.txt"), MIXED);
    Files.write(directory.resolve("listing.txt"), LISTING);
  }

  private static String colouredNames(int line) {
    StringJoiner names = new StringJoiner("\t");
    for (int i = line * NAMES_IN_A_LINE; i < (line + 1) * NAMES_IN_A_LINE; i++) {
      String colour = COLOURS.get(i % COLOURS.size());
      names.add("\033[" + colour + "m" + NAMES.get(i % NAMES.size()) + "\033[0m");
    }
    return names.toString();
  }

  private static byte[] lines(IntFunction<String> line) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (int number = 0; text.size() < SIZE; number++) {
      text.writeBytes((line.apply(number) + "\n").getBytes(UTF_8));
    }
    return text.toByteArray();
  }
}
