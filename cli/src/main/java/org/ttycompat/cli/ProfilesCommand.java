package org.ttycompat.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ttycompat.api.Structure;
import org.ttycompat.driver.Terminal;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.abi.ProfileFiles;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.Words;
import org.ttycompat.wasm.CCompiler;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

@Command(
    name = "profiles",
    description = "List, show, compare and validate platform profiles.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  ttycompat profiles",
      "  ttycompat profiles show linux-mips",
      "  ttycompat profiles compare linux linux-mips",
      "  ttycompat profiles validate mine.json"
    })
final class ProfilesCommand extends Subcommand {
  private static final String EXAMPLE = "%nExample:%n  ttycompat profiles ";

  @Option(names = "--json", scope = ScopeType.INHERIT, description = "Print one line of JSON.")
  private boolean json;

  @Override
  public Integer call() {
    list();
    return 0;
  }

  @Command(description = "List the bundled profiles (the default).", footer = EXAMPLE + "list")
  void list() {
    List<Profile> all = Profile.names().stream().map(Profile::named).toList();
    if (json) {
      out().json(all.stream().map(ProfilesCommand::summary).toList());
      return;
    }
    String row = "%-14s %-46s %s";
    out().line(row.formatted("name", "system", "structures"));
    for (Profile profile : all) {
      out().line(row.formatted(profile, profile.description(), String.join(" ", views(profile))));
    }
  }

  @Command(
      description = "Print a profile with all that it inherits.",
      footer = EXAMPLE + "show aix")
  void show(@Parameters(paramLabel = "PROFILE", description = Arguments.PROFILE) String name) {
    print(Profile.resolve(name).toJson());
  }

  @Command(
      description = "List the values in which two profiles differ.",
      footer = EXAMPLE + "compare macos freebsd")
  void compare(
      @Parameters(paramLabel = "PROFILE", description = Arguments.PROFILE) String first,
      @Parameters(paramLabel = "OTHER", description = Arguments.PROFILE) String second) {
    ProfileComparison comparison =
        new ProfileComparison(Profile.resolve(first), Profile.resolve(second));
    if (json) {
      out().json(comparison.toJson());
    } else {
      comparison.print(out());
    }
  }

  @Command(
      description = "Load profile files, and report the first mistake.",
      footer = EXAMPLE + "validate mine.json")
  void validate(
      @Parameters(paramLabel = "FILE", arity = "1..*", description = "A profile file.")
          List<Path> files) {
    List<Profile> profiles = files.stream().map(Profile::load).toList();
    for (Profile profile : profiles) {
      IoctlRouter.of(profile);
      Terminal.of(profile);
    }
    if (json) {
      out().json(profiles.stream().map(ProfilesCommand::summary).toList());
      return;
    }
    for (int i = 0; i < files.size(); i++) {
      out().line(files.get(i) + ": " + profiles.get(i) + " is valid");
    }
  }

  @Command(
      description = "Print the JSON Schema of profile files.",
      footer = EXAMPLE + "schema > profile.schema.json")
  void schema() {
    print(ProfileFiles.schema());
  }

  @Command(
      description = "Write the C headers of a platform's terminal into a folder.",
      footer = EXAMPLE + "headers bsd43 $HOME/include/bsd43")
  void headers(
      @Parameters(paramLabel = "PROFILE", description = Arguments.PROFILE) String name,
      @Parameters(paramLabel = "DIR", description = "The folder.") Path folder) {
    List<String> files =
        CCompiler.of(Profile.resolve(name)).writeHeaders(folder).stream()
            .map(Path::toString)
            .toList();
    if (json) {
      out().json(files);
    } else {
      files.forEach(out()::line);
    }
  }

  private void print(String document) {
    out().lines(json ? Json.parse("profile", document).toString() : document);
  }

  private static Map<String, Object> summary(Profile profile) {
    Map<String, Object> summary =
        Output.object("name", profile.name(), "description", profile.description());
    summary.put("structures", views(profile));
    Platform.of(profile)
        .json()
        .get("known")
        .members()
        .forEach((what, how) -> summary.put(what, how.text()));
    return summary;
  }

  private static List<String> views(Profile profile) {
    return Stream.of(Structure.values()).filter(profile::has).map(Words::spelling).toList();
  }
}
