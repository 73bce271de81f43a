package org.ttycompat.wasm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.wasm.cc.Clang;
import org.ttycompat.wasm.cc.Headers;
import org.ttycompat.wasm.cc.Workshop;

/**
 * Compiles C for one platform into a module that {@link WasmProgram} runs. The work is done by the
 * machine's clang, lld and wasi-libc. Instances are immutable.
 *
 * <pre>{@code
 * CCompiler.of(Profile.named("bsd43")).compile(List.of(Path.of("keys.c")), Path.of("keys.wasm"));
 * }</pre>
 */
public final class CCompiler {
  private final Platform platform;
  private final String clang;
  private final List<String> options;

  private CCompiler(Platform platform, String clang, List<String> options) {
    this.platform = platform;
    this.clang = clang;
    this.options = List.copyOf(options);
  }

  /** A compiler that runs the {@code clang} on the PATH. */
  public static CCompiler of(Profile profile) {
    return new CCompiler(Platform.of(profile), "clang", List.of());
  }

  /** The same with another command, such as {@code clang-19}. */
  public CCompiler withClang(String command) {
    return new CCompiler(platform, command, options);
  }

  /** The same with these options for clang, such as {@code -DNAME}, in place of any earlier. */
  public CCompiler withOptions(List<String> clangOptions) {
    return new CCompiler(platform, clang, clangOptions);
  }

  /**
   * Writes {@code signal.h}, {@code sys/ioctl.h}, and those of {@code sgtty.h}, {@code termio.h}
   * and {@code termios.h} that the platform had. This needs no clang, and they suit any compiler.
   *
   * @return the files written
   */
  public List<Path> writeHeaders(Path folder) {
    Map<String, String> headers = Headers.of(platform);
    try {
      Workshop.write(folder, headers);
    } catch (IOException failure) {
      throw new UncheckedIOException("cannot write the headers: " + Reasons.of(failure), failure);
    }
    return headers.keySet().stream().map(folder::resolve).toList();
  }

  /**
   * Compiles and links a program, and records the profile in it. A failure writes nothing.
   *
   * @return clang's warnings, or an empty string
   * @throws IllegalArgumentException if a tool is missing, if the program does not compile, or if a
   *     call disagrees with its function so that it would trap. Clang's own messages follow the
   *     first line of this one
   */
  public String compile(List<Path> sources, Path output) {
    if (sources.isEmpty()) {
      throw new IllegalArgumentException("there is no source file to compile");
    }
    List<String> arguments = new ArrayList<>(options);
    try {
      for (Path source : sources) {
        if (!Files.isRegularFile(source)) {
          throw new IllegalArgumentException(source + ": no such file");
        }
        if (Files.exists(output) && Files.isSameFile(source, output)) {
          throw new IllegalArgumentException("the output would overwrite the source " + source);
        }
        // Clang gives a meaning to a name that starts with - or @.
        boolean plain = !source.toString().matches("(?s)[-@].*");
        arguments.add((plain ? source : source.toAbsolutePath()).toString());
      }
      return Clang.build(clang, platform, arguments, output);
    } catch (IOException failure) {
      throw new UncheckedIOException(
          "cannot build " + output + ": " + Reasons.of(failure), failure);
    }
  }
}
