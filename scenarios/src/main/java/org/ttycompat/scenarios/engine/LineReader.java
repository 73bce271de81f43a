package org.ttycompat.scenarios.engine;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.profiles.FormatException;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.ProfileFiles;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.TextInput;

/** Reads a scenario file's lines in order, passing over blank ones. */
public final class LineReader implements AutoCloseable {
  /** The start of an array, or of an object that a formatter has spread over lines. */
  private static final Pattern OPENS_DOCUMENT = Pattern.compile("\ufeff?\\s*+(\\[|\\{\\s*+$)");

  private final TextLines text;
  private final Path directory;
  private @Nullable Header header;
  private @Nullable String override;
  private @Nullable IoctlRouter router;
  private String routerName = "";

  private LineReader(String source, InputStream bytes, Path directory) {
    text = new TextLines(source, bytes);
    this.directory = directory;
  }

  /** Reads a file, beside which the profile files that it names are found. */
  public static LineReader of(Path file) {
    try {
      Path directory = Objects.requireNonNullElse(file.getParent(), Path.of(""));
      return new LineReader(file.toString(), Files.newInputStream(file), directory);
    } catch (IOException failure) {
      throw new FormatException(file.toString(), TextInput.explain(failure));
    }
  }

  /** Reads a stream that messages call {@code source}. */
  public static LineReader of(String source, InputStream bytes) {
    return new LineReader(source, bytes, Path.of(""));
  }

  /** Puts this profile, a name or a file, in place of that of each header. */
  public void useProfile(String nameOrFile) {
    router = IoctlRouter.of(Profile.resolve(nameOrFile));
    routerName = nameOrFile;
    override = nameOrFile;
  }

  /** The next line, or null after the last. */
  public @Nullable Line next() {
    for (String line; (line = text.next()) != null; ) {
      if (OPENS_DOCUMENT.matcher(line).lookingAt()) {
        throw new FormatException(
            text.place(), "expected JSON Lines: one whole object on each line, and no array");
      }
      Json json = Json.parse(text.place(), line);
      if (json.exists()) {
        return read(json);
      }
    }
    return null;
  }

  /** At the end: refuses a file without a scenario, which would pass any check. */
  public void requireScenario() {
    if (header == null) {
      throw new FormatException(text.source(), "there is no scenario in it");
    }
  }

  @Override
  public void close() {
    text.close();
  }

  private Line read(Json json) {
    Set<String> keys = json.members().keySet();
    Line line;
    if (keys.contains("scenario") || keys.contains("profile")) {
      header = readHeader(json);
      line = header;
    } else if (keys.equals(Set.of("note"))) {
      line = new Line.Note(json);
    } else if (header == null) {
      throw new FormatException(
          text.place(), "a header must come first, as in {\"scenario\":\"a\",\"profile\":\"v7\"}");
    } else {
      line = new Step(json, text.place(), Actions.read(json, header));
    }
    line.note();
    return line;
  }

  private Header readHeader(Json written) {
    // A newer format may have new keys, so the version is looked at first.
    if (written.get("format").exists()) {
      written.get("format").version(Header.FORMAT);
    }
    Json json = written.only(Header.KEYS);
    if (override != null) {
      Map<String, Object> members = Step.members(json);
      members.put("profile", override);
      json = Json.of(text.place(), members);
    }
    return Header.read(json, text.number(), routerOf(json.get("profile")));
  }

  private IoctlRouter routerOf(Json profile) {
    String name = profile.text();
    if (router == null || !name.equals(routerName)) {
      try {
        router = IoctlRouter.of(ProfileFiles.resolve(name, directory));
      } catch (FormatException wrong) {
        throw new FormatException(text.place(), String.valueOf(wrong.getMessage()));
      }
      routerName = name;
    }
    return router;
  }
}
