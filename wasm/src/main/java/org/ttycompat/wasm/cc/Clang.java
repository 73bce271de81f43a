package org.ttycompat.wasm.cc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ttycompat.profiles.abi.Platform;

/** One build of one program, by the user's clang. */
public final class Clang {
  private static final String TARGET = "--target=wasm32-wasi";
  private static final String PACKAGES = "clang, lld, wasi-libc and libclang-rt-dev-wasm32";

  /** What old code takes for granted. */
  private static final List<String> OLD_HABITS =
      words(
          "-std=gnu89 -fwritable-strings -fwrapv -fno-strict-aliasing -fno-strict-return"
              + " -fno-delete-null-pointer-checks -D_WASI_EMULATED_PROCESS_CLOCKS"
              + " -Wno-unknown-warning-option -Wno-implicit-int -Wno-implicit-function-declaration"
              + " -Wno-return-type -Wno-int-conversion -Wno-incompatible-pointer-types"
              + " -Wno-incompatible-library-redeclaration -Wno-parentheses -Wno-pointer-sign"
              + " -Wno-deprecated-declarations -Wno-deprecated-non-prototype -Wno-format-security"
              + " -Wno-visibility -Wno-gcc-compat -Wno-main-return-type -Wno-knr-promoted-parameter");

  /**
   * Optimising at link time mends calls with too few or too many arguments. The stack lies lowest,
   * so that an overflow traps and spoils no data.
   */
  private static final List<String> LINKING =
      words(
          "-flto -Wl,-mllvm,-enable-emscripten-sjlj -Wl,--stack-first,-z,stack-size=8388608"
              + " -Wl,--strip-debug -lwasi-emulated-process-clocks");

  /** The functions of wasi-libc that the glue stands in front of. */
  private static final List<String> WRAPPED =
      words("__stdio_read __stdio_write __toread strerror __wasilibc_open_nomode");

  /** The linker warns of a call into the library; a call within the program gets such a stub. */
  private static final Pattern MISMATCH =
      Pattern.compile("function signature mismatch: (\\w+)|(\\w+)_bitcast_invalid");

  private static final Pattern NAME_TAKEN = Pattern.compile("symbol type mismatch: (\\w+)");
  private static final Pattern MISSING_TOOL =
      Pattern.compile("Executable \"[^\"]*wasm-ld|cannot open \\S*(crt1|libclang_rt)\\S*");
  private static final Pattern WASI_HEADER = Pattern.compile("(\\S+)/wasi/api\\.h");

  private final String command;
  private final Workshop workshop;

  private record Outcome(boolean succeeded, String messages) {}

  private Clang(String command, Workshop workshop) {
    this.command = command;
    this.workshop = workshop;
  }

  /** Builds a module, and returns the warnings. The output is written only if all went well. */
  public static String build(String command, Platform platform, List<String> arguments, Path output)
      throws IOException {
    try (Workshop workshop = new Workshop()) {
      workshop.stock(platform);
      String warnings = new Clang(command, workshop).build(arguments);
      Path module = workshop.file("program.wasm");
      Files.write(module, ProfileSection.of(platform), StandardOpenOption.APPEND);
      Files.write(output, Files.readAllBytes(module));
      return warnings;
    }
  }

  private String build(List<String> usersArguments) throws IOException {
    List<String> headers = headers();
    Outcome outcome = link(headers, usersArguments, List.of());
    // The glue gives way to a program's function of the same name, but not so to a variable.
    List<String> renamings =
        NAME_TAKEN
            .matcher(outcome.messages)
            .results()
            .map(taken -> "-D" + taken.group(1) + "=__glue_" + taken.group(1))
            .toList();
    if (!renamings.isEmpty()) {
      outcome = link(headers, usersArguments, renamings);
    }
    if (MISSING_TOOL.matcher(outcome.messages).find()) {
      throw missing("the linker or its libraries for WebAssembly were");
    }
    if (!outcome.succeeded) {
      throw new IllegalArgumentException(
          "the program does not compile\n" + withUsersNames(outcome.messages).strip());
    }
    refuseMismatches(outcome.messages + Files.readString(workshop.file("map"), ISO_8859_1));
    return outcome.messages;
  }

  private Outcome link(List<String> headers, List<String> usersArguments, List<String> glueOptions)
      throws IOException {
    List<String> line = new ArrayList<>(headers);
    line.addAll(OLD_HABITS);
    if (usersArguments.stream().noneMatch(argument -> argument.startsWith("-O"))) {
      line.addAll(List.of("-O2", "-D__DEFAULT_OPTIMIZATION"));
    }
    line.addAll(usersArguments);
    line.addAll(compileGlue(headers, glueOptions));
    line.addAll(LINKING);
    // Without -u the linker may leave the original out, and call some other function in its place.
    WRAPPED.forEach(name -> line.add("-Wl,--wrap=" + name + ",-u," + name));
    line.addAll(List.of("-Xlinker", "--Map=" + path("map"), "-o", path("program.wasm")));
    return run(line);
  }

  /** Ours, then wasi-libc's. Debian's clang would also search the host's, which must not be. */
  private List<String> headers() throws IOException {
    Outcome found = run(words("-M -include wasi/api.h -xc /dev/null"));
    Matcher api = WASI_HEADER.matcher(found.messages);
    if (!found.succeeded || !api.find()) {
      throw missing("wasi-libc was");
    }
    List<String> options = new ArrayList<>(words("-nostdlibinc -include ttycompat/prelude.h"));
    options.addAll(List.of("-isystem", path("include"), "-isystem", api.group(1)));
    return options;
  }

  /** The glue is compiled apart from the program, whose options are not meant for it. */
  private List<String> compileGlue(List<String> headers, List<String> options) throws IOException {
    List<String> objects = new ArrayList<>();
    for (String name : List.of("files", "stdio", "signals", "terminal", "time", "jumps")) {
      List<String> line = new ArrayList<>(headers);
      line.addAll(options);
      line.addAll(words("-std=gnu11 -O2 -w -c"));
      // Calls of these appear only after the link-time optimiser would have dropped them.
      line.add(name.equals("jumps") ? "-fno-lto" : "-flto");
      line.addAll(List.of(path("glue/" + name + ".c"), "-o", path(name + ".o")));
      Outcome outcome = run(line);
      if (!outcome.succeeded) {
        throw new IllegalArgumentException(
            "this clang and wasi-libc cannot compile our glue\n" + outcome.messages.strip());
      }
      objects.add(path(name + ".o"));
    }
    return objects;
  }

  private static void refuseMismatches(String evidence) {
    Set<String> functions = new TreeSet<>();
    for (Matcher found = MISMATCH.matcher(evidence); found.find(); ) {
      String name = found.group(1) == null ? found.group(2).replaceFirst("^L", "") : found.group(1);
      functions.add(withUsersNames(name));
    }
    if (!functions.isEmpty()) {
      throw new IllegalArgumentException(
          "a call of "
              + String.join(" or ", functions)
              + " does not match the function's types, and would trap;"
              + " declare it before the call, as it is defined");
    }
  }

  /** Undoes the renaming in prelude.h. */
  private static String withUsersNames(String text) {
    return text.replaceAll("\\b__(program|fixed|long)_", "");
  }

  private Outcome run(List<String> arguments) throws IOException {
    List<String> line = new ArrayList<>(List.of(command, TARGET));
    line.addAll(arguments);
    Process process;
    try {
      process = new ProcessBuilder(line).redirectErrorStream(true).start();
    } catch (IOException notFound) {
      throw missing(command + " was");
    }
    try {
      process.getOutputStream().close();
      String messages = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Outcome(process.waitFor() == 0, messages);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while " + command + " ran");
    } finally {
      process.destroy();
    }
  }

  private String path(String name) {
    return workshop.file(name).toString();
  }

  private static IllegalArgumentException missing(String what) {
    return new IllegalArgumentException(what + " not found; on Debian, install " + PACKAGES);
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }
}
