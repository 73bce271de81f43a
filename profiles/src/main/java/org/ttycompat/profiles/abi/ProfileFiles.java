package org.ttycompat.profiles.abi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ttycompat.profiles.FormatException;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.TextInput;
import org.ttycompat.profiles.json.Words;

/** Finds profiles, and resolves what they extend. */
public final class ProfileFiles {
  /** The bundled profiles. A new one goes last, so that the others keep their places. */
  public static final List<String> BUNDLED =
      List.of(
          "v7",
          "bsd43",
          "sysv",
          "aix-ps2",
          "aix",
          "domain-os",
          "solaris",
          "macos",
          "freebsd",
          "linux",
          "linux-alpha",
          "linux-mips",
          "linux-powerpc",
          "linux-sparc",
          "linux-ppc64le",
          "illumos");

  /** The longest chain of {@code extends} among a user's files. */
  public static final int MAX_CHAIN = 16;

  /** The most entries in one object; some checks compare each entry with every other. */
  public static final int MAX_ENTRIES = 512;

  private static final String[] KEYS = {
    "$schema",
    "format",
    "name",
    "extends",
    "description",
    "known",
    "assumed",
    "model",
    "driver",
    "library",
    "sgtty",
    "structures",
    "flags",
    "synonyms",
    "storedOnly",
    "unnumbered",
    "characters",
    "speeds",
    "sgttySpeeds",
    "constants",
    "requests",
    "answers",
    "acceptedRequests",
    "unknownRequest",
    "errno",
    "signals",
    "initial",
    "serial",
    "sane"
  };

  /** The objects whose keys are names from a header, which may be typed in any case. */
  private static final Set<String> NAME_TABLES =
      Set.of(
          "characters.slots",
          "characters.termioSlots",
          "initial.characters",
          "serial.characters",
          "sane.characters",
          "speeds",
          "sgttySpeeds",
          "constants",
          "requests",
          "answers",
          "errno",
          "signals");

  private static final String NAME_CHARACTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ_" + Words.DIGITS;
  private static final int LONGEST_NAME = 64;

  private static final Map<String, Platform> COMPILED = new ConcurrentHashMap<>();

  private ProfileFiles() {}

  /** A bundled profile, under any of its names. */
  public static Platform bundled(String name) {
    Optional<Platform> found = findBundled(name);
    if (found.isEmpty()) {
      throw new FormatException("profile", unknown("name", name));
    }
    return found.get();
  }

  /** The profile in a file. */
  public static Platform load(Path file) {
    return load(file, new ArrayList<>());
  }

  /** A bundled profile, or else a file, which a relative name finds in {@code directory}. */
  public static Platform resolve(String nameOrFile, Path directory) {
    Optional<Platform> found = find(nameOrFile, directory, new ArrayList<>());
    if (found.isEmpty()) {
      throw new FormatException("profile", notFound(nameOrFile));
    }
    return found.get();
  }

  /** The profile in a text, which can extend bundled profiles only. */
  public static Platform parse(String source, String text) {
    return compile(
        Json.parse(source, text),
        source,
        parent ->
            findBundled(parent.text())
                .orElseThrow(() -> parent.error(unknown("profile", parent.text()))));
  }

  /** The JSON Schema of the format. */
  public static String schema() {
    return resource("profile.schema");
  }

  /** The document with a patch applied: objects merge, a null removes, and the rest replaces. */
  static Json patched(String source, Json base, Json patch) {
    return Json.of(source, merge(base, patch, ""));
  }

  static String resource(String name) {
    try (InputStream in = open("/org/ttycompat/profiles/" + name + ".json")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /**
   * Asking the class would first search all of the JDK, but some class loaders know no other way.
   */
  private static InputStream open(String path) throws IOException {
    InputStream in = ProfileFiles.class.getModule().getResourceAsStream(path);
    return in != null
        ? in
        : Objects.requireNonNull(ProfileFiles.class.getResourceAsStream(path), path);
  }

  /** Threads that race here may each compile the profile, but all get the same one. */
  private static Platform compiled(String name) {
    if (!COMPILED.containsKey(name)) {
      Json json = resolveBundled(name);
      COMPILED.putIfAbsent(name, new Platform(json, FormerProfiles.of(name, json)));
    }
    return Objects.requireNonNull(COMPILED.get(name));
  }

  private static Json resolveBundled(String name) {
    Json own = Json.parseBundled(name, resource(name));
    Json parent = own.get("extends");
    return inherit(name, parent.exists() ? resolveBundled(parent.text()) : parent, own);
  }

  private static Optional<Platform> findBundled(String name) {
    // Most callers give a listed name, which needs no search.
    return BUNDLED.contains(name)
        ? Optional.of(compiled(name))
        : ProfileNames.resourceOf(name, BUNDLED).map(ProfileFiles::compiled);
  }

  /** A file comes before a profile's other names, so that a new name hides nobody's file. */
  private static Optional<Platform> find(String nameOrFile, Path directory, List<Path> chain) {
    if (BUNDLED.contains(normal(nameOrFile))) {
      return Optional.of(bundled(nameOrFile));
    }
    try {
      Path file = directory.resolve(nameOrFile);
      return !nameOrFile.isBlank() && Files.exists(file)
          ? Optional.of(load(file, chain))
          : findBundled(nameOrFile);
    } catch (InvalidPathException notAFileName) {
      return Optional.empty();
    }
  }

  private static Platform load(Path file, List<Path> chain) {
    Path identity = file.toAbsolutePath().normalize();
    boolean cycle = chain.contains(identity);
    chain.add(identity);
    if (cycle || chain.size() > MAX_CHAIN) {
      String route =
          chain.stream()
              .map(step -> String.valueOf(step.getFileName()))
              .collect(Collectors.joining(" -> "));
      throw new FormatException(
          file.toString(),
          "$.extends: " + (cycle ? "a cycle: " : "more than " + MAX_CHAIN + " files: ") + route);
    }
    Path directory = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    return compile(
        Json.parse(file.toString(), TextInput.read(file)),
        file.toString(),
        parent ->
            find(parent.text(), directory, chain)
                .orElseThrow(() -> parent.error(notFound(parent.text()))));
  }

  /** Each ancestor is compiled on its own, so that a mistake is blamed on the file that has it. */
  private static Platform compile(Json own, String source, Function<Json, Platform> parents) {
    if (!own.exists()) {
      throw new FormatException(source, "the profile is empty");
    }
    // A newer format may have new keys, and a misspelt key explains a missing one.
    Json format = own.get("format");
    if (!format.exists()) {
      own.only(KEYS);
    }
    format.version(Platform.FORMAT);
    own.only(KEYS).get("name").text();
    Json parent = own.get("extends");
    return parent.exists()
        ? FormerProfiles.extend(source, parents.apply(parent), own)
        : extend(source, parent, own, null);
  }

  /** Compiles a user's document on top of a resolved one, which may be absent. */
  static Platform extend(String source, Json inherited, Json own, @Nullable Json former) {
    Platform platform = new Platform(inherit(source, inherited, own), former);
    own.get("requests")
        .members()
        .forEach(
            (key, number) -> {
              String name = usualKey("requests", key, number);
              if (!inherited.get("requests").get(name).exists()) {
                platform.requestTable().checkSpelling(name, number);
              }
            });
    return platform;
  }

  /** Every request name of a bundled profile. */
  static Set<String> knownRequests() {
    return BUNDLED.stream()
        .flatMap(name -> resolveBundled(name).get("requests").members().keySet().stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Json inherit(String source, Json parent, Json own) {
    Map<String, Object> merged = merge(parent, own, "");
    merged.remove("extends");
    return Json.of(source, merged);
  }

  private static Map<String, Object> merge(Json base, Json patch, String path) {
    Map<String, Object> merged = new LinkedHashMap<>();
    Json inherited = base.isObject() ? base : Json.of("", Map.of());
    for (String key : inherited.keys()) {
      merged.put(key, inherited.get(key).toPlain());
    }
    Set<String> seen = new HashSet<>();
    for (String spelling : patch.keys()) {
      Json value = patch.get(spelling);
      String key = usualKey(path, spelling, value);
      if (!seen.add(key)) {
        throw value.error("duplicate key " + Words.quote(key));
      }
      if (value.isObject()) {
        merged.put(key, merge(inherited.get(key), value, path.isEmpty() ? key : path + "." + key));
      } else if (value.exists()) {
        merged.put(key, value.toPlain());
      } else if (merged.remove(key) == null) {
        throw value.error("nothing to remove: " + Words.unknown("key", key, merged.keySet()));
      }
    }
    if (merged.size() > MAX_ENTRIES) {
      throw patch.error("more than the limit of " + MAX_ENTRIES + " entries");
    }
    return merged;
  }

  /** The one spelling under which a key meets the inherited key that it overrides. */
  static String usualKey(String path, String key, Json value) {
    if (path.equals("driver.traits")) {
      return normal(key).replace('_', '-');
    }
    boolean isFlagWord = path.startsWith("flags.") && path.lastIndexOf('.') == "flags".length();
    if (!isFlagWord && !NAME_TABLES.contains(path)) {
      return key;
    }
    String name = key.strip().toUpperCase(Locale.ROOT);
    if (!Words.consistsOf(name, NAME_CHARACTERS)
        || Character.isDigit(name.charAt(0))
        || name.length() > LONGEST_NAME) {
      throw value.error("a name is up to 64 letters, digits and _, as in C");
    }
    return name;
  }

  private static String notFound(String nameOrFile) {
    return "no such file, and " + unknown("name", nameOrFile);
  }

  private static String unknown(String kind, String name) {
    return Words.unknown(kind, name, ProfileNames.all(BUNDLED));
  }

  private static String normal(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }
}
