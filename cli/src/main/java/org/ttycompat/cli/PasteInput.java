package org.ttycompat.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ttycompat.cli.paste.Clutter;
import org.ttycompat.cli.paste.Paste;
import org.ttycompat.cli.paste.PastedCall;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.profiles.FormatException;
import org.ttycompat.profiles.json.TextInput;

/** Finds the text that a command is to read: its words, standard input, or a file. */
final class PasteInput {
  private PasteInput() {}

  /**
   * Hands over the calls of an strace log. Any other input is returned as words instead: those that
   * were given, or one that is the whole text of the stream that they name.
   */
  static Optional<List<String>> read(
      IoctlRouter router,
      List<String> words,
      InputStream stdin,
      Consumer<PastedCall> calls,
      Consumer<String> mistakes) {
    boolean isStdin = words.equals(List.of("-"));
    boolean isStream = isStdin || words.size() == 1 && namesAFile(words.get(0));
    String source = isStream && !isStdin ? words.get(0) : "stdin";
    try (Paste paste =
        new Paste(
            isStream
                ? TextInput.reader(isStdin ? stdin : Files.newInputStream(Path.of(source)))
                : new StringReader(String.join(" ", words)))) {
      if (paste.readCalls(router, calls, mistakes)) {
        Optional<String> other = paste.onlyOtherRequest();
        if (other.isPresent()) {
          throw Arguments.unknownRequest(router.profile(), other.get());
        }
        return Optional.empty();
      }
      List<String> text = isStream ? List.of(wellFormed(source, paste.text())) : words;
      return Optional.of(text.stream().map(Clutter::removed).toList());
    } catch (IOException failure) {
      throw new FormatException(source, TextInput.explain(failure));
    }
  }

  /** The text after a request: the words, or all of the stream that they name. */
  static String argument(List<String> words, InputStream stdin) {
    String text = String.join(" ", words);
    if (text.equals("-")) {
      return Clutter.removed(TextInput.read("stdin", stdin));
    }
    return Clutter.removed(namesAFile(text) ? TextInput.read(Path.of(text)) : text);
  }

  /** A file named like an stty word or a request, such as {@code raw}, needs a path: ./raw. */
  private static boolean namesAFile(String word) {
    // No word of stty looks like this, so it is a file even if it is missing.
    if (word.matches("(?=.*[./])(?=.*[a-z])[\\w./][\\w./-]*+")) {
      return true;
    }
    try {
      return word.matches(".*[./].*") && Files.exists(Path.of(word));
    } catch (InvalidPathException notAFileName) {
      return false;
    }
  }

  private static String wellFormed(String source, String text) {
    int malformed = text.indexOf(TextInput.MALFORMED);
    if (malformed >= 0) {
      throw TextInput.malformedAt(source + ":" + text.substring(0, malformed + 1).lines().count());
    }
    return text;
  }
}
