package org.ttycompat.testkit;

import java.util.List;
import java.util.stream.Stream;
import org.ttycompat.api.Structure;
import org.ttycompat.profiles.Profile;

/** Chooses among the bundled profiles. */
final class Selection {
  private Selection() {}

  static List<Profile> having(Structure... structures) {
    return Profile.names().stream()
        .map(Profile::named)
        .filter(profile -> Stream.of(structures).allMatch(profile::has))
        .toList();
  }
}
