package org.ttycompat.profiles.abi;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The other names under which people know the bundled profiles. */
final class ProfileNames {
  /** Machines that differ from a listed profile too little to be listed, and so have a file. */
  private static final List<String> VARIANTS = List.of("linux-arm");

  /** On these machines every number and layout in the kernel's headers is that of the profile. */
  private static final Map<String, String> ALIASES =
      Map.of(
          "linux-aarch64", "linux",
          "linux-arm64", "linux",
          "linux-riscv64", "linux",
          "linux-i386", "linux",
          "linux-i686", "linux",
          "linux-x86_64", "linux",
          "linux-amd64", "linux",
          "linux-ppc64el", "linux-ppc64le");

  private ProfileNames() {}

  /** Every name that finds a profile, given those that are listed. */
  static List<String> all(List<String> listed) {
    return Stream.of(listed, VARIANTS, ALIASES.keySet()).flatMap(Collection::stream).toList();
  }

  /** The name of the resource that a typed name stands for. */
  static Optional<String> resourceOf(String typed, List<String> listed) {
    String wanted = skeleton(typed);
    return all(listed).stream()
        .filter(name -> skeleton(name).equals(wanted))
        .findFirst()
        .map(name -> ALIASES.getOrDefault(name, name));
  }

  /** What spellings of a name share: {@code 4.3BSD} and {@code bsd-4.3} are both {@code bsd43}. */
  private static String skeleton(String name) {
    return name.strip()
        .toLowerCase(Locale.ROOT)
        .replaceAll("(?<=\\p{Alnum})[ ./_-](?=\\p{Alnum})", "")
        .replaceFirst("^(\\d++)([a-z]++)$", "$2$1");
  }
}
