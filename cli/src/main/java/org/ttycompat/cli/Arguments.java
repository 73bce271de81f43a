package org.ttycompat.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.Words;

/** Reads the kinds of argument that several commands take. */
final class Arguments {
  static final String PROFILE = "A bundled profile's name, or a profile file.";

  private Arguments() {}

  /** A number that means nothing here has often come from another platform. */
  static IllegalArgumentException unknownRequest(Profile profile, String word) {
    OptionalLong number = Words.number(word);
    if (number.isEmpty()) {
      return new IllegalArgumentException(
          Words.unknown(profile + " request", word, profile.requests().keySet()));
    }
    Map<String, StringJoiner> owners = new LinkedHashMap<>();
    for (String other : Profile.names()) {
      Profile.named(other)
          .requests()
          .forEach(
              (name, its) -> {
                if (its == number.getAsLong()) {
                  owners
                      .computeIfAbsent(name, key -> new StringJoiner(", ", name + " on ", ""))
                      .add(other);
                }
              });
    }
    String elsewhere =
        owners.values().stream().map(Object::toString).collect(Collectors.joining(", and "));
    return new IllegalArgumentException(
        "%s has no request %#x".formatted(profile, number.getAsLong())
            + (elsewhere.isEmpty() ? "" : "; it is " + elsewhere));
  }

  /** Words such as {@code sg_flags=RAW} and {@code VMIN=1}, as a scenario would give them. */
  static Json members(List<String> words) {
    Map<String, Object> members = new LinkedHashMap<>();
    Map<String, Object> slots = new LinkedHashMap<>();
    for (String word : words) {
      String[] parts = word.split("=", 2);
      if (parts.length < 2) {
        throw new IllegalArgumentException("expected MEMBER=VALUE, not " + Words.quote(word));
      }
      boolean isSlot = parts[0].matches("(?i)v(?!alue).*");
      if ((isSlot ? slots : members).put(parts[0], parts[1]) != null) {
        throw new IllegalArgumentException(Words.quote(parts[0]) + " is given twice");
      }
    }
    if (!slots.isEmpty()) {
      members.put("c_cc", slots);
    }
    return Json.of("arguments", members);
  }
}
