package org.ttycompat.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.ttycompat.host.CommandRunner;
import org.ttycompat.host.Unix;
import org.ttycompat.host.UnixBuilder;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.json.Words;
import org.ttycompat.wasm.WasmProgram;
import org.ttycompat.wasm.WasmTrap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = {
      "Run a module from cc, or any WASI program, on its platform's terminal.",
      "The exit status is the program's, or 134 if it crashes."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  ttycompat run keys.wasm",
      "  ttycompat run --dir . --keep-user-keys game.wasm -s scores",
      "  ttycompat run --profile linux plain.wasm"
    })
final class RunCommand extends Subcommand {
  /** The property in which the launcher names a folder for keeping translated modules. */
  static final String TRANSLATIONS = "ttycompat.translations";

  /** What a shell reports for a command that aborted. */
  private static final int CRASHED = 134;

  /** C's calls are the JVM's, and a C program expects to nest them deeply. */
  private static final long STACK_BYTES = 128L << 20;

  @Spec
  @SuppressWarnings("NullAway.Init") // picocli fills it.
  private CommandSpec command;

  @Option(
      names = "--profile",
      paramLabel = "PROFILE",
      description = "The platform, for a module that cc did not build.")
  private @Nullable String profileName;

  @Option(names = "--dir", paramLabel = "DIR", description = "Let the program use this folder.")
  private List<String> folders = new ArrayList<>();

  @Option(names = "--allow-system", description = "Let system() run any command of this machine.")
  private boolean allowSystem;

  @Option(names = "--memory", paramLabel = "MIB", description = "Limit memory; 256 by default.")
  private int mebibytes = (int) (WasmProgram.DEFAULT_MEMORY_LIMIT >> 20);

  @Option(names = "--keep-user-keys", description = "Keep your own erase, kill and interrupt keys.")
  private boolean keepUserKeys;

  @Option(names = "--pass-utf8", description = "Let eight-bit text through a seven-bit terminal.")
  private boolean passUtf8;

  @Option(names = "--paced", description = "Send output at the line's speed.")
  private boolean paced;

  @Parameters(index = "0", paramLabel = "MODULE", description = "A .wasm file.")
  private Path module = Path.of("");

  @Parameters(index = "1..*", paramLabel = "ARGUMENT", description = "The program's arguments.")
  private List<String> arguments = new ArrayList<>();

  @Override
  public Integer call() throws Exception {
    FutureTask<Integer> task = new FutureTask<>(this::run);
    new Thread(null, task, "program", STACK_BYTES).start();
    try {
      return task.get();
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof WasmTrap trap) {
        String message = Words.printable(String.valueOf(trap.getMessage()));
        command.commandLine().getErr().println("ttycompat: " + message);
        return CRASHED;
      }
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }
  }

  static WasmProgram load(Path module) {
    String cache = System.getProperty(TRANSLATIONS);
    return WasmProgram.load(module, cache == null ? null : Path.of(cache));
  }

  private int run() {
    if (mebibytes < 1) {
      throw new IllegalArgumentException("--memory must be at least 1, not " + mebibytes);
    }
    WasmProgram program =
        load(module).withArguments(arguments).withMemoryLimit((long) mebibytes << 20);
    for (String folder : folders) {
      program = program.withFolder(folder, Path.of(folder));
    }
    String term = System.getenv("TERM");
    if (term != null) {
      program = program.withEnvironment("TERM", term);
    }
    UnixBuilder builder = Unix.builder().keepUserKeys(keepUserKeys).passUtf8(passUtf8).paced(paced);
    if (!allowSystem) {
      builder = builder.commands(CommandRunner.NONE);
    }
    try (Unix unix = builder.console(profileOf(program))) {
      return program.run(unix);
    }
  }

  private Profile profileOf(WasmProgram program) {
    if (profileName != null) {
      return Profile.resolve(profileName);
    }
    return program
        .profile()
        .orElseThrow(
            () -> new IllegalArgumentException(module + " was not built by cc; give --profile"));
  }
}
