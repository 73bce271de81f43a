package org.ttycompat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.ttycompat.testsupport.Needs;

/** The launcher in a checkout of its own, with scripts in place of Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LauncherTest {
  private static final String BUILDING = "ttycompat: building...\n";

  /** It eats its input and makes noise, and a failure leaves a broken jar behind. */
  private static final String MAVEN =
      "cat; echo noise; echo >>../builds; cp cli/src/main/A cli/target/ttycompat.jar;"
          + " ! grep -q bad cli/src/main/A";

  /** An archive is a copy of the jar, and a run notes the one that it was given. */
  private static final String JAVA =
      """
      here=$(dirname "$0")
      case $1 in
        -Xshare:dump)
          echo noise; echo >>"$here/../dumps"
          ! grep -q odd "$5" && cp "$5" "${3#*=}"; exit;;
        -XX:SharedArchiveFile=*) cat "${1#*=}" >>"$here/../shared";;
      esac
      case $* in *Rehearsal*) cat; echo noise >&2; exit;; esac
      while [ "$1" != -jar ]; do shift; done
      cat "$2" -; shift 2; printf '[%s]' "$@"; exit 7
      """;

  @TempDir Path home;
  private Path source;

  @BeforeEach
  void checkOut() throws IOException {
    // The launcher locks with flock, and with Perl where the system has none.
    Needs.programs("sh", "find", OS.LINUX.isCurrentOs() ? "flock" : "perl");
    write("my clone/ttycompat", Files.readString(Path.of("ttycompat")));
    write("my clone/pom.xml", "");
    write("my clone/cli/pom.xml", "");
    source = write("my clone/cli/src/main/A", "one");
    write("input", " input");
    write("bin/mvn", "#!/bin/sh\n" + MAVEN);
    write("bin/java", "#!/bin/sh\n" + JAVA);
    Files.createSymbolicLink(home.resolve("bin/link"), Path.of("../my clone/ttycompat"));
  }

  @Test
  void buildsOnFirstUseAndWhenASourceIsNewer() throws Exception {
    assertEquals(new Run(7, "one input[a b][*]", BUILDING), finish(start()));
    assertEquals(new Run(7, "one input[a b][*]", ""), finish(start()));
    edit("two");
    assertEquals(new Run(7, "two input[a b][*]", BUILDING), finish(start()));
  }

  @Test
  void neverRunsWhatAFailedBuildLeft() throws Exception {
    edit("bad");
    Run failure = new Run(2, "", BUILDING + "noise\nttycompat: the build failed\n");
    assertEquals(failure, finish(start()));
    assertEquals(failure, finish(start()));
  }

  @Test
  void buildsOnceWhenStartedManyTimesAtOnce() throws Exception {
    for (Process process : List.of(start(), start(), start(), start())) {
      assertEquals("one input[a b][*]", finish(process).out());
    }
    assertEquals(1, Files.readAllLines(home.resolve("builds")).size());
    assertEquals(1, Files.readAllLines(home.resolve("dumps")).size());
  }

  @Test
  void makesAnArchiveForEachJarAndEachJdk() throws Exception {
    finish(start());
    finish(start());
    edit("two");
    finish(start());
    assertEquals(2, Files.readAllLines(home.resolve("dumps")).size());
    Path upgrade = write("bin/upgrade", "#!/bin/sh\n" + JAVA);
    Files.move(upgrade, home.resolve("bin/java"), StandardCopyOption.REPLACE_EXISTING);
    assertEquals(new Run(7, "two input[a b][*]", ""), finish(start()));
    assertEquals(3, Files.readAllLines(home.resolve("dumps")).size());
    assertEquals("oneonetwotwo", Files.readString(home.resolve("shared")));
  }

  @Test
  void runsWithoutAnArchiveThatCannotBeMadeAndTriesOnlyOnce() throws Exception {
    edit("odd");
    assertEquals(new Run(7, "odd input[a b][*]", BUILDING), finish(start()));
    assertEquals(new Run(7, "odd input[a b][*]", ""), finish(start()));
    assertEquals(1, Files.readAllLines(home.resolve("dumps")).size());
    assertFalse(Files.exists(home.resolve("shared")));
  }

  /** The jars are made old, since the clock may not tick between a build and the edit. */
  private void edit(String text) throws IOException {
    Files.writeString(source, text);
    try (Stream<Path> files = Files.walk(home)) {
      for (Path jar : files.filter(file -> file.toString().endsWith(".jar")).toList()) {
        Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
      }
    }
  }

  private Process start() throws IOException {
    ProcessBuilder builder = new ProcessBuilder(home.resolve("bin/link").toString(), "a b", "*");
    builder.environment().put("JAVA_HOME", home.toString());
    builder.environment().remove("JAVA_OPTS");
    builder.environment().merge("PATH", home + "/bin", (old, bin) -> bin + ":" + old);
    return builder.redirectInput(home.resolve("input").toFile()).start();
  }

  private static Run finish(Process process) throws Exception {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }

  private Path write(String name, String text) throws IOException {
    Path file = home.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }
}
