package org.ttycompat.system.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.ttycompat.cli.paste.PartialStruct;
import org.ttycompat.cli.paste.Paste;
import org.ttycompat.cli.paste.PastedCall;
import org.ttycompat.cli.paste.StraceLog;
import org.ttycompat.cli.paste.StructReader;
import org.ttycompat.driver.OpenFile;
import org.ttycompat.driver.Terminal;
import org.ttycompat.driver.VirtualClock;
import org.ttycompat.ioctl.GuestMemory;
import org.ttycompat.ioctl.IoctlRouter;
import org.ttycompat.ioctl.Stty;
import org.ttycompat.profiles.FormatException;
import org.ttycompat.profiles.Profile;
import org.ttycompat.scenarios.Scenario;

/** Jazzer's target; see {@code tools/fuzz}. Any input must be used or cleanly refused. */
public final class Parsers {
  private static Consumer<byte[]> chosen;

  private Parsers() {}

  public static void fuzzerInitialize(String[] arguments) {
    chosen = named(arguments[0]);
  }

  public static void fuzzerTestOneInput(byte[] input) {
    try {
      chosen.accept(input);
    } catch (FormatException expected) {
      // A refusal that names the place and the cause.
    }
  }

  static Consumer<byte[]> named(String parser) {
    return switch (parser) {
      case "profile" -> Parsers::profile;
      case "scenario" ->
          input ->
              Scenario.stream("input", new ByteArrayInputStream(input)).forEach(Scenario::check);
      case "snapshot" -> input -> snapshot(new String(input, UTF_8));
      case "stty" -> pasted(Parsers::stty);
      case "strace" -> pasted(Parsers::strace);
      case "struct" -> pasted(Parsers::struct);
      default -> throw new IllegalArgumentException("there is no parser " + parser);
    };
  }

  private static void profile(byte[] input) {
    try {
      Path file = Files.write(Files.createTempFile("profile", ".json"), input);
      try {
        use(Terminal.of(Profile.load(file)));
      } finally {
        Files.delete(file);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static void snapshot(String input) {
    String name =
        Profile.names().stream()
            .filter(each -> input.contains('"' + each + '"'))
            .findFirst()
            .orElse("linux");
    Terminal.Builder builder = Terminal.builder(Profile.named(name)).clock(new VirtualClock());
    Terminal terminal = builder.restore(input);
    use(terminal);
    try {
      builder.restore(terminal.snapshot());
    } catch (FormatException refusal) {
      throw new AssertionError("a terminal refuses its own snapshot", refusal);
    }
  }

  /** The first word is the profile. */
  private static Consumer<byte[]> pasted(BiConsumer<Profile, String> reader) {
    return input -> {
      String[] parts = new String(input, UTF_8).split(" ", 2);
      Profile profile = Profile.named(parts[0]);
      try {
        reader.accept(profile, parts[parts.length - 1]);
      } catch (IllegalArgumentException refusal) {
        // A subclass, such as NumberFormatException, is a message that nobody wrote for a user.
        if (refusal.getClass() != IllegalArgumentException.class) {
          throw refusal;
        }
        throw new FormatException("paste", refusal.getMessage());
      }
    };
  }

  private static void stty(Profile profile, String text) {
    try {
      Stty.parse(profile, text).applyTo(profile.saneModes());
    } catch (IllegalArgumentException refusal) {
      if (refusal.getMessage().chars().anyMatch(Character::isISOControl)) {
        throw new AssertionError("a message of the library could act on a terminal", refusal);
      }
      throw refusal;
    }
  }

  private static void strace(Profile profile, String text) {
    IoctlRouter router = IoctlRouter.of(profile);
    try {
      StraceLog.read(
          new StringReader(text),
          call ->
              call.requestWords().stream()
                  .flatMap(word -> Paste.request(router, word).stream())
                  .forEach(request -> describe(call.read(profile, request))));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** A request may stand before the structure. */
  private static void struct(Profile profile, String text) {
    IoctlRouter router = IoctlRouter.of(profile);
    String[] parts = text.split(" ", 2);
    describe(
        Paste.request(router, parts[0])
            .map(request -> StructReader.read(profile, request, parts[parts.length - 1]))
            .orElseGet(() -> StructReader.read(router, text)));
  }

  private static void describe(PastedCall call) {
    call.struct().ifPresent(PartialStruct::leftOut);
    call.value().ifPresent(call.request()::describe);
  }

  /** What a parser accepts must not fail later. */
  private static void use(Terminal terminal) {
    OpenFile file = terminal.files().isEmpty() ? terminal.open() : terminal.files().get(0);
    byte[] buffer = new byte[4096];
    file.read(buffer, 0, buffer.length);
    terminal.receive("\177a\tb\177\177\027\022c\r".getBytes(UTF_8));
    file.write(new byte[] {'x', '\t', '\n'}, 0, 3);
    file.read(buffer, 0, buffer.length);
    terminal.transmit(buffer, 0, buffer.length);
    IoctlRouter router = IoctlRouter.of(terminal.profile());
    for (String request : new TreeSet<>(terminal.profile().requests().keySet())) {
      router.ioctl(file, request, 0, GuestMemory.of(buffer));
    }
  }
}
