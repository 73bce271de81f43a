package org.ttycompat.cli.paste;

import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.ioctl.Request;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.json.Words;

/**
 * A text whose kind is not yet known. It is read once, as an strace log, while its start is kept in
 * case it proves to be something else.
 */
public final class Paste extends Reader {
  private static final int MOST_KEPT = 1 << 16;

  private final Reader source;
  private final StringBuilder start = new StringBuilder();
  private long terminalCalls;
  private String otherRequest = "";
  private boolean isLog;

  /** Reads nothing yet. */
  public Paste(Reader source) {
    this.source = source;
  }

  /** The request of a name, or of a number as C writes it. */
  public static Optional<Request> request(IoctlRouter router, String word) {
    OptionalLong number = Words.number(word);
    return number.isPresent()
        ? router.request(number.getAsLong())
        : router.request(word.toUpperCase(Locale.ROOT));
  }

  /**
   * Hands over each of the platform's calls in the text, or the reason why one cannot be read.
   *
   * @return whether the text has any ioctl, of a terminal or not
   */
  public boolean readCalls(
      IoctlRouter router, Consumer<PastedCall> calls, Consumer<String> mistakes)
      throws IOException {
    StraceLog.read(
        this,
        traced -> {
          isLog = true;
          Optional<Request> request =
              traced.requestWords().stream()
                  .flatMap(word -> request(router, word).stream())
                  .findFirst();
          if (request.isEmpty()) {
            passOver(traced, router.profile(), mistakes);
            return;
          }
          terminalCalls++;
          PastedCall call;
          try {
            call = traced.read(router.profile(), request.get());
          } catch (IllegalArgumentException wrong) {
            mistakes.accept("line " + traced.line() + ": " + wrong.getMessage());
            return;
          }
          calls.accept(call);
        });
    return isLog;
  }

  /** Most unknown requests are other devices'. A terminal's shows that the profile is wrong. */
  private void passOver(StraceCall call, Profile profile, Consumer<String> mistakes) {
    otherRequest = call.requestWords().get(0);
    for (String word : call.requestWords()) {
      if (word.matches("(?s)(TC[GS]ET|TIOC).*")) {
        String cause = Words.unknown(profile + " request", word, profile.requests().keySet());
        mistakes.accept("line " + call.line() + ": " + cause);
        return;
      }
    }
  }

  /** If the log had ioctls but none that the platform knows, the last one's request. */
  public Optional<String> onlyOtherRequest() {
    return isLog && terminalCalls == 0 ? Optional.of(otherRequest) : Optional.empty();
  }

  /** The whole text, once it has been read and has proved to be no log. */
  public String text() {
    if (start.length() > MOST_KEPT) {
      throw new IllegalArgumentException(
          "the input has no ioctl, and is longer than the limit of " + MOST_KEPT + " characters");
    }
    return start.substring(start.indexOf("\ufeff") == 0 ? 1 : 0);
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = source.read(buffer, offset, length);
    if (count > 0 && start.length() <= MOST_KEPT) {
      start.append(buffer, offset, count);
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
