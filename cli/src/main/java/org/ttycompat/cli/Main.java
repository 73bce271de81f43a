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

  private static final List<Class<?>> COMMANDS =
      List.of(
          TraceCommand.class,
          PlayCommand.class,
          CheckCommand.class,
          TryCommand.class,
          CcCommand.class,
          RunCommand.class,
          ShowCommand.class,
          DecodeCommand.class,
          TranslateCommand.class,
          ProfilesCommand.class);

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
    String[] words = Shorthand.spelledOut(args);
    addCommands(command, words[0]);
    return command
        .setOut(new PrintWriter(out, true, UTF_8))
        .setErr(errors)
        // Among stty words, @ is a kill character.
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((mistake, all) -> refuse(errors, explain(mistake)))
        .setExecutionExceptionHandler((failure, where, parsed) -> fail(errors, failure))
        .setExecutionStrategy(parsed -> execute(parsed, args))
        .execute(words);
  }

  /** The parser is slow to learn a command, so it learns them all only if none has been named. */
  private static void addCommands(CommandLine main, String firstWord) {
    List<Class<?>> named =
        COMMANDS.stream().filter(type -> nameOf(type).equals(firstWord)).toList();
    for (Class<?> type : named.isEmpty() ? COMMANDS : named) {
      CommandLine command = new CommandLine(type);
      switch (nameOf(type)) {
        // Stty words and clang's options look like options of ours.
        case "show", "translate", "try", "cc" ->
            command.setUnmatchedOptionsArePositionalParams(true);
        // The words after a module are the program's.
        case "run" -> command.setStopAtPositional(true);
        default -> {}
      }
      main.addSubcommand(command);
    }
  }

  private static String nameOf(Class<?> command) {
    return Objects.requireNonNull(command.getAnnotation(Command.class)).name();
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
