package org.ttycompat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.ttycompat.profiles.json.Words;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code ttycompat} command. */
@Command(
    name = "ttycompat",
    description = "Unix terminal interfaces, old and new.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      TraceCommand.class,
      PlayCommand.class,
      CheckCommand.class,
      TryCommand.class,
      CcCommand.class,
      RunCommand.class,
      ShowCommand.class,
      DecodeCommand.class,
      TranslateCommand.class,
      ProfilesCommand.class,
    },
    footer = {
      "",
      "Each command has --help, with examples; help COMMAND shows it too.",
      "Exit status: 0 for success, 1 if a check found a difference, 2 for a mistake."
    })
public final class Main {
  static final int DIFFERENT = 1;
  static final int MISTAKE = 2;

  /** What a shell reports for a command that SIGPIPE ended. */
  private static final int READER_LEFT = 141;

  final InputStream in;
  final Output out;

  @Option(
      names = "--help",
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  private Main(InputStream in, Output out) {
    this.in = in;
    this.out = out;
  }

  /** Runs the command and exits with its status. */
  public static void main(String[] args) {
    // System.out would swallow a failed write, and play would go on for nobody.
    System.exit(run(System.in, new FileOutputStream(FileDescriptor.out), System.err, args));
  }

  static int run(InputStream in, OutputStream out, OutputStream err, String... args) {
    PrintWriter errors = new PrintWriter(err, true, UTF_8);
    CommandLine command = new CommandLine(new Main(in, new Output(out)));
    String release = Main.class.getPackage().getImplementationVersion();
    command.getCommandSpec().version("ttycompat " + Objects.toString(release, "(unpackaged)"));
    for (String takesSttyWords : List.of("show", "translate", "try")) {
      subcommand(command, takesSttyWords).setUnmatchedOptionsArePositionalParams(true);
    }
    // Clang's options are cc's to sort out, and the words after a module are the program's.
    subcommand(command, "cc").setUnmatchedOptionsArePositionalParams(true);
    subcommand(command, "run").setStopAtPositional(true);
    return command
        .setOut(new PrintWriter(out, true, UTF_8))
        .setErr(errors)
        // Among stty words, @ is a kill character.
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((mistake, all) -> refuse(errors, explain(mistake)))
        .setExecutionExceptionHandler((failure, where, parsed) -> fail(errors, failure))
        .setExecutionStrategy(parsed -> execute(parsed, args))
        .execute(Shorthand.spelledOut(args));
  }

  private static CommandLine subcommand(CommandLine command, String name) {
    return Objects.requireNonNull(command.getSubcommands().get(name));
  }

  /** The parser forgives any word beside --help, but "help shwo" deserves a suggestion. */
  private static int execute(ParseResult parsed, String[] args) {
    if (args.length > 1 && args[0].equals("help") && !parsed.unmatched().isEmpty()) {
      throw new UnmatchedArgumentException(parsed.commandSpec().commandLine(), parsed.unmatched());
    }
    return new RunLast().execute(parsed);
  }

  private static String explain(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    String cause = mistake.getMessage();
    if (mistake instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      if (unmatched.isUnknownOption()) {
        cause = Words.unknown("option", word, command.getCommandSpec().optionsMap().keySet());
      } else if (!command.getSubcommands().isEmpty()) {
        cause = Words.unknown("command", word, command.getSubcommands().keySet());
      }
    }
    return cause + " (see " + command.getCommandSpec().qualifiedName() + " --help)";
  }

  private static int fail(PrintWriter errors, Exception failure) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof UncheckedIOException) {
      return message.contains("Broken pipe") ? READER_LEFT : refuse(errors, message);
    }
    boolean usersMistake = failure instanceof IllegalArgumentException;
    return refuse(errors, usersMistake ? message : "internal error: " + failure);
  }

  private static int refuse(PrintWriter errors, String message) {
    errors.println("ttycompat: " + Words.printable(message));
    return MISTAKE;
  }
}
