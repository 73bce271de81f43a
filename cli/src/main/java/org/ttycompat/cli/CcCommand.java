package org.ttycompat.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ttycompat.wasm.CCompiler;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "cc",
    description = {
      "Compile a C program for a platform into a WebAssembly module, for run.",
      "Needs clang, lld and wasi-libc. -O, -U, -W, -w and -std go to clang."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  ttycompat cc --profile bsd43 -o keys.wasm keys.c",
      "  ttycompat cc --profile sysv -O2 -DUSG -I include -o game.wasm main.c io.c"
    })
final class CcCommand extends Subcommand {
  /** The libraries of old makefiles, which every program is given anyway. */
  private static final List<String> LIBRARIES = List.of("c", "m", "termcap", "termlib", "tinfo");

  @Spec
  @SuppressWarnings("NullAway.Init") // picocli fills it.
  private CommandSpec command;

  @Mixin private final ProfileOption platform = new ProfileOption();

  @Option(names = "-o", paramLabel = "FILE", description = "The module; a.wasm by default.")
  private Path output = Path.of("a.wasm");

  @Option(names = "--clang", paramLabel = "COMMAND", description = "The compiler to run.")
  private String clang = "clang";

  private final List<String> options = new ArrayList<>();

  @Parameters(paramLabel = "SOURCE", arity = "1..*", description = "A C file.")
  private List<String> words = new ArrayList<>();

  @Option(names = "-I", paramLabel = "DIR", description = "Look for headers here first.")
  private List<String> includes = new ArrayList<>();

  @Option(names = "-D", paramLabel = "NAME[=VALUE]", description = "Define a macro.")
  private List<String> macros = new ArrayList<>();

  @Override
  public Integer call() {
    includes.forEach(folder -> options.addAll(List.of("-I", folder)));
    macros.forEach(macro -> options.addAll(List.of("-D", macro)));
    List<Path> sources = new ArrayList<>();
    for (String word : words) {
      if (word.startsWith("-")) {
        addOption(word);
      } else {
        sources.add(Path.of(word));
      }
    }
    CCompiler compiler = CCompiler.of(platform.resolve()).withClang(clang).withOptions(options);
    PrintWriter errors = command.commandLine().getErr();
    try {
      compiler.compile(sources, output).lines().forEach(errors::println);
    } catch (IllegalArgumentException failure) {
      // Clang's messages come first, and ours last.
      List<String> lines = String.valueOf(failure.getMessage()).lines().toList();
      lines.stream().skip(1).forEach(errors::println);
      throw new IllegalArgumentException(lines.get(0), failure);
    }
    if (System.getProperty(RunCommand.TRANSLATIONS) != null && Files.isRegularFile(output)) {
      RunCommand.load(output); // So that even the first run finds it translated.
    }
    return 0;
  }

  private void addOption(String word) {
    if (word.matches("-O[0-3sz]?|-w|-W(?![alp],).+|-U.+|-std=.+|-f(un)?signed-char")) {
      options.add(word);
    } else if (!word.startsWith("-l")) {
      throw new IllegalArgumentException(
          "cc has no option " + word + "; it passes on -I, -D, -U, -O, -W, -w and -std");
    } else if (!LIBRARIES.contains(word.substring(2))) {
      throw new IllegalArgumentException(
          "there is no library " + word + "; a program has " + String.join(", ", LIBRARIES));
    }
  }
}
