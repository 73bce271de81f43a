package org.ttycompat.wasm;

import com.dylibso.chicory.runtime.Instance;
import com.dylibso.chicory.wasi.WasiExitException;
import com.dylibso.chicory.wasi.WasiOptions;
import com.dylibso.chicory.wasi.WasiPreview1;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Signal;
import org.ttycompat.driver.Terminal;
import org.ttycompat.host.KilledError;
import org.ttycompat.host.Unix;
import org.ttycompat.profiles.Profile;
import org.ttycompat.wasm.calls.Imports;

/**
 * A program in WebAssembly, from {@link CCompiler} or any other WASI toolchain, that runs on any
 * {@link Unix}: the console, a pair of streams, or a test's terminal.
 *
 * <pre>{@code
 * WasmProgram keys = WasmProgram.load(Path.of("keys.wasm")).withEnvironment("TERM", "vt100");
 * try (Unix unix = Unix.console(keys.profile().orElseThrow())) {
 *   int status = keys.run(unix);
 * }
 * }</pre>
 *
 * <p>A program has no arguments, no environment and no files but those that it is given. Instances
 * are immutable, and each run has memory of its own, so load once and run from any thread.
 */
public final class WasmProgram {
  /** The most memory that a program has, unless it is given another limit: 256 MiB. */
  public static final long DEFAULT_MEMORY_LIMIT = 256L << 20;

  private static final int KILLED = 128;

  private final LoadedModule loaded;
  private final List<String> arguments;
  private final Map<String, String> environment;
  private final Map<String, Path> folders;
  private final long memoryLimit;

  private WasmProgram(
      LoadedModule loaded,
      List<String> arguments,
      Map<String, String> environment,
      Map<String, Path> folders,
      long memoryLimit) {
    this.loaded = loaded;
    this.arguments = arguments;
    this.environment = environment;
    this.folders = folders;
    this.memoryLimit = memoryLimit;
  }

  /**
   * Reads a module, and translates it for the JVM.
   *
   * @throws IllegalArgumentException if the file is not a WASI program
   */
  public static WasmProgram load(Path file) {
    return load(file, null);
  }

  /**
   * The same, but quicker for a module that has been loaded before.
   *
   * @param cache a folder in which to keep translations, or null. What is there runs as Java, so
   *     nobody else may write in it. Empty it when you upgrade this library
   */
  public static WasmProgram load(Path file, @Nullable Path cache) {
    if (Files.isDirectory(file)) {
      throw new IllegalArgumentException(file + ": a folder, not a WebAssembly module");
    }
    try {
      return of(new LoadedModule(file.toString(), Files.readAllBytes(file), cache));
    } catch (IOException failure) {
      throw new UncheckedIOException(Reasons.of(failure), failure);
    }
  }

  /** The same from a module's bytes. The name is the program's {@code argv[0]}. */
  public static WasmProgram of(String name, byte[] module) {
    return of(new LoadedModule(name, module, null));
  }

  private static WasmProgram of(LoadedModule loaded) {
    return new WasmProgram(loaded, List.of(), Map.of(), Map.of(), DEFAULT_MEMORY_LIMIT);
  }

  /** The profile that it was compiled for, unless another toolchain built it. */
  public Optional<Profile> profile() {
    return loaded.profile;
  }

  /** The same program with these arguments after its name. */
  public WasmProgram withArguments(List<String> words) {
    return new WasmProgram(loaded, List.copyOf(words), environment, folders, memoryLimit);
  }

  /** The same program with one more variable in its environment. */
  public WasmProgram withEnvironment(String name, String value) {
    return new WasmProgram(loaded, arguments, plus(environment, name, value), folders, memoryLimit);
  }

  /**
   * The same program with leave to read and write in one more folder of the host.
   *
   * @param name what the program calls the folder; {@code .} makes it the current one
   */
  public WasmProgram withFolder(String name, Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new IllegalArgumentException(folder + ": no such folder");
    }
    try {
      Map<String, Path> more = plus(folders, name, folder.toRealPath());
      return new WasmProgram(loaded, arguments, environment, more, memoryLimit);
    } catch (IOException failure) {
      throw new UncheckedIOException(Reasons.of(failure), failure);
    }
  }

  /** The same program with another limit, beyond which {@code malloc} returns null. */
  public WasmProgram withMemoryLimit(long bytes) {
    if (bytes <= 0) {
      throw new IllegalArgumentException("the memory limit must be positive, not " + bytes);
    }
    return new WasmProgram(loaded, arguments, environment, folders, bytes);
  }

  /**
   * Runs the program to its end on this thread, whose stack bounds the depth of its calls. The
   * {@code Unix} then stands for a process that has ended, and the caller should close it.
   *
   * @return the exit status, or 128 plus the number of the signal that killed it
   * @throws IllegalArgumentException if it was compiled for another profile than the terminal's
   * @throws WasmTrap if it crashes, or if the thread is interrupted
   */
  public int run(Unix unix) {
    try (WasiPreview1 wasi = WasiPreview1.builder().withOptions(options()).build()) {
      Imports imports = new Imports(loaded.module, unix, wasi, List.copyOf(folders.values()));
      Instance instance = loaded.instantiate(imports.served(), memoryLimit);
      Terminal.Subscription watching = imports.watch().start();
      try {
        instance.initialize(false).export(LoadedModule.START).apply();
        return 0;
      } catch (WasiExitException exit) {
        return exit.exitCode() & 0xff;
      } catch (KilledError killed) {
        return killed.exitStatus();
      } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
        Signal signal =
            imports.watch().ending().orElseThrow(() -> Crashes.explain(loaded, instance, failure));
        return KILLED + unix.terminal().profile().number(signal).orElse(0);
      } finally {
        watching.close();
      }
    }
  }

  private WasiOptions options() {
    List<String> argv = new ArrayList<>(List.of(loaded.name));
    argv.addAll(arguments);
    WasiOptions.Builder options = WasiOptions.builder().withArguments(argv);
    environment.forEach(options::withEnvironment);
    folders.forEach(options::withDirectory);
    return options.build();
  }

  private static <V> Map<String, V> plus(Map<String, V> map, String key, V value) {
    Map<String, V> more = new LinkedHashMap<>(map);
    more.put(key, value);
    return more;
  }
}
