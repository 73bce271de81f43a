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
      return Optional.of(isStream ? List.of(wellFormed(source, paste.text())) : words);
    } catch (IOException failure) {
      throw new FormatException(source, TextInput.explain(failure));
    }
  }

  /** The text after a request: the words, or with a lone - all of standard input. */
  static String argument(List<String> words, InputStream stdin) {
    return words.equals(List.of("-")) ? TextInput.read("stdin", stdin) : String.join(" ", words);
  }

  /** A file named like an stty word or a request, such as {@code raw}, needs a path: ./raw. */
  private static boolean namesAFile(String word) {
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
