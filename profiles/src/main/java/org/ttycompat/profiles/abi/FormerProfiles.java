package org.ttycompat.profiles.abi;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Mode;
import org.ttycompat.profiles.FormatException;
import org.ttycompat.profiles.json.Json;

/**
 * Keeps the meaning of a user's profile whose bundled ancestor has moved to another lineage.
 *
 * <p>Such an ancestor has a second file, {@code NAME.former.json}, which patches it back into what
 * it was. Its descendants carry both documents. One that depends on the former lineage is built on
 * the former document, and so are its own descendants; all others follow the ancestor.
 */
final class FormerProfiles {
  /** The bundled profiles that have such a file. */
  private static final Set<String> MOVED = Set.of("freebsd", "solaris");

  /** The keys of {@code driver} whose meaning each lineage gives in its own way. */
  private static final Set<String> TUNING =
      Set.of("inputLimit", "lineLimit", "disciplines", "disciplineSlots", "badDiscipline");

  /** The traits that there were when a profile could only mean the former lineage. */
  private static final Set<String> FORMER_TRAITS =
      Set.of(
          "flush-takes-no-argument",
          "line-selects-discipline",
          "old-and-new-disciplines",
          "erase-echoes-without-echo",
          "iexten-gates-only-keys",
          "close-clears-window",
          "close-keeps-modes");

  private static final List<String> MODE_WORDS = List.of("iflag", "oflag", "lflag");

  private FormerProfiles() {}

  /** What a bundled profile was, or null if it has kept its lineage. */
  static @Nullable Json of(String name, Json current) {
    String patch = name + ".former";
    return MOVED.contains(name)
        ? ProfileFiles.patched(
            name, current, Json.parseBundled(patch, ProfileFiles.resource(patch)))
        : null;
  }

  /** Compiles a user's profile on whichever of its parent's documents it was written for. */
  static Platform extend(String source, Platform parent, Json own) {
    Json former = parent.former();
    if (former == null || namesLineageOf(parent, own)) {
      return ProfileFiles.extend(source, parent.json(), own, null);
    }
    if (tunesDriver(own.get("driver"))
        || addsMode(parent, own.get("flags"))
        || enablesIdleKey(parent, own)) {
      return ProfileFiles.extend(source, former, own, null);
    }
    Platform asBefore = attempt(source, former, own);
    try {
      return ProfileFiles.extend(
          source, parent.json(), own, asBefore == null ? null : asBefore.json());
    } catch (FormatException mistake) {
      if (asBefore == null) {
        throw mistake;
      }
      return asBefore; // It removes a key that has gone, or takes a number that is now in use.
    }
  }

  private static @Nullable Platform attempt(String source, Json former, Json own) {
    try {
      return ProfileFiles.extend(source, former, own, null);
    } catch (FormatException notWrittenForIt) {
      return null;
    }
  }

  private static boolean namesLineageOf(Platform parent, Json own) {
    Json lineage = own.get("driver").get("lineage");
    return lineage.exists() && lineage.oneOf(Lineage.class, "lineage") == parent.driver().lineage();
  }

  private static boolean tunesDriver(Json driver) {
    return driver.get("lineage").exists()
        || driver.members().keySet().stream().anyMatch(TUNING::contains)
        || driver.get("traits").members().entrySet().stream()
            .map(trait -> ProfileFiles.usualKey("driver.traits", trait.getKey(), trait.getValue()))
            .anyMatch(FORMER_TRAITS::contains);
  }

  /** The lineage that Solaris had acted on VSTATUS and VERASE2, which Solaris itself does not. */
  private static boolean enablesIdleKey(Platform parent, Json own) {
    boolean keysAreIdle =
        parent.driver().lineage() == Lineage.LDTERM
            && !parent.driver().has(Trait.STATUS_AND_ERASE2)
            && !own.get("driver").get("traits").exists();
    return keysAreIdle
        && Stream.of("initial", "serial", "sane")
            .flatMap(modes -> own.get(modes).get("characters").members().entrySet().stream())
            .map(key -> ProfileFiles.usualKey("sane.characters", key.getKey(), key.getValue()))
            .anyMatch(name -> name.equals("VSTATUS") || name.equals("VERASE2"));
  }

  private static boolean isMode(String name) {
    return Arrays.stream(Mode.values()).anyMatch(mode -> mode.name().equals(name));
  }

  /** A mode that the platform itself lacks is one that only the former lineage may act on. */
  private static boolean addsMode(Platform parent, Json flags) {
    for (String word : MODE_WORDS) {
      Json inherited = parent.json().get("flags").get(word);
      boolean adds =
          flags.get(word).members().entrySet().stream()
              .map(flag -> ProfileFiles.usualKey("flags." + word, flag.getKey(), flag.getValue()))
              .anyMatch(name -> isMode(name) && !inherited.get(name).exists());
      if (adds) {
        return true;
      }
    }
    return false;
  }
}
