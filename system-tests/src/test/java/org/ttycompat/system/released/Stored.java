package org.ttycompat.system.released;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ttycompat.api.Device;
import org.ttycompat.profiles.Profile;

/**
 * One snapshot that a release wrote. {@link #main} writes them all, with what that release saw on
 * restoring each; run it from this module with the released jar on the class path.
 */
record Stored(Path release, String profileName, Situation situation, Device device) {
  private static final List<String> USER_PROFILES =
      List.of(
          "standalone", "solaris-traits", "solaris-disciplines", "solaris-limit", "freebsd-traits");

  private static final List<String> BUNDLED =
      List.of(
          ("v7 bsd43 sysv aix aix-ps2 domain-os solaris macos freebsd"
                  + " linux linux-alpha linux-mips linux-powerpc linux-sparc")
              .split(" "));

  /** Each lineage that has MIN and TIME, and the two platforms that borrowed a relative's. */
  private static final List<String> TIMED =
      List.of("sysv", "aix", "solaris", "macos", "freebsd", "linux");

  static List<Stored> all(Path release) {
    List<Stored> all = new ArrayList<>();
    for (String name : BUNDLED) {
      all.add(new Stored(release, name, Situation.BUSY, Device.PTY));
      all.add(new Stored(release, name, Situation.BUSY, Device.SERIAL));
    }
    for (String name : TIMED) {
      all.add(new Stored(release, name, Situation.TIMED_READ, Device.PTY));
      all.add(new Stored(release, name, Situation.PARTIAL_READ, Device.PTY));
      all.add(new Stored(release, name, Situation.TIMED_DRAIN, Device.SERIAL));
    }
    for (String name : List.of("bsd43", "solaris", "freebsd", "linux")) {
      all.add(new Stored(release, name, Situation.PACED, Device.SERIAL));
      all.add(new Stored(release, name, Situation.HUNG_UP, Device.SERIAL));
    }
    for (String name : USER_PROFILES) {
      all.add(new Stored(release, name, Situation.BUSY, Device.PTY));
      all.add(new Stored(release, name, Situation.IDLE, Device.PTY));
    }
    return all;
  }

  /** Takes the directory to fill, which holds the users' profiles already. */
  public static void main(String[] arguments) throws IOException {
    Path release = Path.of(arguments[0]);
    List<String> observed = new ArrayList<>();
    for (Stored stored : all(release)) {
      Bench bench = stored.arranged();
      Files.writeString(stored.file(), bench.terminal().snapshot());
      observed.add("[" + stored + "]");
      observed.addAll(stored.observe(new Bench(stored.profile(), stored.snapshot())));
      observed.add("");
    }
    Files.write(release.resolve("observed.txt"), observed);
  }

  Profile profile() {
    if (BUNDLED.contains(profileName)) {
      return Profile.named(profileName);
    }
    return Profile.load(release.resolve("profiles").resolve(profileName + ".json"));
  }

  String snapshot() throws IOException {
    return Files.readString(file());
  }

  /** A new terminal, brought to the situation. */
  Bench arranged() {
    Bench bench = new Bench(profile(), device, situation == Situation.PACED);
    situation.arrange(bench);
    return bench;
  }

  List<String> observe(Bench bench) {
    situation.observe(bench);
    return bench.notes();
  }

  /** What the release itself saw after restoring this snapshot. */
  List<String> observedByRelease() throws IOException {
    return Files.readAllLines(release.resolve("observed.txt")).stream()
        .dropWhile(line -> !line.equals("[" + this + "]"))
        .skip(1)
        .takeWhile(line -> !line.isEmpty())
        .toList();
  }

  @Override
  public String toString() {
    String moment = (situation + "." + device).toLowerCase(Locale.ROOT).replace('_', '-');
    return profileName + "." + moment;
  }

  private Path file() {
    return release.resolve("snapshots").resolve(this + ".json");
  }
}
