package org.ttycompat.profiles.abi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.Words;

/** A platform's request numbers, and what it answers without a handler's help. */
public final class RequestTable {
  private final Map<String, Long> numbers = new LinkedHashMap<>();
  private final Map<Long, String> names = new HashMap<>();
  private final Map<String, Integer> answers = new HashMap<>();
  private final List<Bits> acceptedGroups = new ArrayList<>();
  private final Errno unknown;
  private final long mask;

  /** Loaded only when a user's profile adds a request. */
  private static final class Known {
    static final Set<String> NAMES = ProfileFiles.knownRequests();
  }

  RequestTable(Json profile, int intBytes, Set<String> synonyms) {
    int bytes = Math.min(intBytes, Integer.BYTES);
    mask = (1L << 8 * bytes) - 1;
    readNumbers(profile.get("requests"), bytes, synonyms);
    readAnswers(profile.get("answers"));
    for (Json group : profile.get("acceptedRequests").items()) {
      group.only("mask", "value");
      Bits bits = new Bits(group.get("mask").unsigned(bytes), group.get("value").unsigned(bytes));
      if (!bits.isIn(bits.value())) {
        throw group.get("value").error("has bits outside the mask, so no request would match");
      }
      acceptedGroups.add(bits);
    }
    unknown = profile.get("unknownRequest").oneOf(Errno.class, "errno");
  }

  private void readNumbers(Json table, int bytes, Set<String> synonyms) {
    for (String name : table.keys()) {
      Json value = table.get(name);
      long number = value.unsigned(bytes);
      numbers.put(name, number);
      String other = synonyms.contains(name) ? null : names.put(number, name);
      if (other != null) {
        throw value.error(
            "its number is also that of " + other + "; change one, or list one in synonyms");
      }
    }
    // A synonym stands alone once a patch has moved or removed its main name.
    for (Map.Entry<String, Long> request : numbers.entrySet()) {
      names.putIfAbsent(request.getValue(), request.getKey());
    }
  }

  private void readAnswers(Json table) {
    for (String name : table.keys()) {
      Json value = table.get(name);
      if (!numbers.containsKey(name)) {
        throw value.error(Words.unknown("request", name, numbers.keySet()));
      }
      boolean errno = value.isText() && value.name().startsWith("E");
      answers.put(
          name,
          errno
              ? Result.failure(value.oneOf(Errno.class, "errno"))
              : value.integer(0, Integer.MAX_VALUE));
    }
  }

  /** Refuses a name that nothing gives a meaning, since it would leave a misspelt override idle. */
  void checkSpelling(String name, Json place) {
    boolean isSynonym = !name.equals(names.get(numbers.get(name)));
    if (!isSynonym && !answers.containsKey(name) && !Known.NAMES.contains(name)) {
      throw place.error(
          Words.unknown("request", name, Known.NAMES) + "; a new one needs an entry in answers");
    }
  }

  /** The numbers by name, synonyms included. */
  public Map<String, Long> numbers() {
    return Collections.unmodifiableMap(numbers);
  }

  /** The bits of a request that the kernel compares; a 64-bit guest may extend the sign. */
  public long significant(long request) {
    return request & mask;
  }

  /** The main name of a number. */
  public Optional<String> nameOf(long request) {
    return Optional.ofNullable(names.get(significant(request)));
  }

  /** The {@link Result} that the platform always gives for this request, if it has one. */
  public Optional<Integer> fixedAnswer(String name) {
    return Optional.ofNullable(answers.get(name));
  }

  /** The error for a request that the platform does not know. */
  public Errno unknown() {
    return unknown;
  }

  /** The {@link Result} for a request that nothing serves. */
  public int answerToUnknown(long request) {
    for (int i = 0; i < acceptedGroups.size(); i++) {
      if (acceptedGroups.get(i).isIn(request)) {
        return 0;
      }
    }
    return Result.failure(unknown);
  }
}
