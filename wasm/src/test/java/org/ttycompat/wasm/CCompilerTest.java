package org.ttycompat.wasm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.driver.Terminal;
import org.ttycompat.host.Unix;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.Layout;
import org.ttycompat.profiles.abi.Member;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.testsupport.Needs;

class CCompilerTest {
  private static final Profile BSD = Profile.named("bsd43");

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.ttycompat.profiles.Profile#names")
  void theHeadersCompileCleanlyAndHaveTheProfilesLayouts(String name) throws Exception {
    assertHeadersHold(Profile.named(name));
  }

  @Test
  void aUsersLayoutIsKeptAndTheProfilesTextIsLeftOut() throws Exception {
    String json =
        """
        {"format": 1, "name": "mine", "extends": "bsd43", "description": "*/ planted /*",
         "structures": {"sgttyb": {"size": 11, "members": {"sg_flags": {"offset": 7}}}}}
        """;
    assertHeadersHold(Profile.load(Programs.write(folder, "mine.json", json)));
    assertFalse(Files.readString(folder.resolve("sgtty.h")).contains("planted"));
  }

  @ParameterizedTest
  @CsvSource({
    "v7, sgtty.h sys/ioctl.h signal.h",
    "sysv, sgtty.h termio.h sys/ioctl.h signal.h",
    "linux, termio.h termios.h sys/ioctl.h signal.h"
  })
  void aPlatformGetsOnlyTheHeadersThatItHad(String name, String headers) {
    List<Path> written = CCompiler.of(Profile.named(name)).writeHeaders(folder);
    assertEquals(List.of(headers.split(" ")).stream().map(folder::resolve).toList(), written);
  }

  @Test
  void aModuleHoldsTheWholeOfAUsersProfile() throws IOException {
    Programs.needTools();
    String json = "{\"format\": 1, \"name\": \"mine\", \"extends\": \"bsd43\"}";
    Path file = Programs.write(folder, "mine.json", json);
    Path module = folder.resolve("a.wasm");
    // Too few arguments, too many, and a result that is not there.
    Path main = Programs.write(folder, "main.c", "main() { none(1); return two(ANSWER); }");
    Path other = Programs.write(folder, "other.c", "void none() {} two(a, b) { return a; }");
    CCompiler.of(Profile.load(file))
        .withOptions(List.of("-DANSWER=42"))
        .compile(List.of(main, other), module);
    Files.delete(file);

    WasmProgram program = WasmProgram.load(module);
    Profile recorded = program.profile().orElseThrow();
    assertEquals("mine", recorded.name());
    try (Unix unix = Unix.on(Terminal.of(recorded))) {
      assertEquals(42, program.run(unix));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "main(n) { return half(n); } | a call of half does not match",
        "main() { return rewind(0); } | a call of rewind does not match",
        "main() { return fork(); } | undefined symbol: fork",
        "#include <termios.h> | 'termios.h' file not found"
      })
  void aMistakeIsNamedAndWritesNothing(String source, String message) {
    Programs.needTools();
    Path module = folder.resolve("a.wasm");
    List<Path> sources =
        List.of(
            Programs.write(folder, "main.c", source),
            Programs.write(folder, "half.c", "double half(x) double x; { return x / 2; }"));
    String found = refusal(CCompiler.of(BSD), sources, module);
    assertTrue(found.contains(message), found);
    assertFalse(Files.exists(module));
  }

  @Test
  void aMissingClangNamesThePackages() {
    assertEquals(
        "no-clang was not found; on Debian, install clang, lld, wasi-libc and libclang-rt-dev-wasm32",
        refusal(
            CCompiler.of(BSD).withClang("no-clang"),
            List.of(Programs.write(folder, "main.c", "")),
            folder.resolve("a.wasm")));
  }

  /** Each option hides one package from the real clang. */
  @ParameterizedTest
  @ValueSource(strings = {"-nostdlibinc", "-Wl,no-such-folder/libclang_rt.builtins-wasm32.a"})
  void aMissingLibraryNamesThePackages(String hiding) {
    Programs.needTools();
    Path clang = Programs.write(folder, "clang", "#!/bin/sh\nexec clang \"$@\" " + hiding);
    assertTrue(clang.toFile().setExecutable(true));
    String message =
        refusal(
            CCompiler.of(BSD).withClang(clang.toString()),
            List.of(Programs.write(folder, "main.c", "main() {}")),
            folder.resolve("a.wasm"));
    assertTrue(message.matches(".* not found; on Debian, install clang, lld, .*"), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"constants", "requests", "signals", "speeds", "structures"})
  void aNameThatIsNotOneInCNeverReachesAHeader(String table) {
    String json =
        "{\"format\": 1, \"name\": \"mine\", \"extends\": \"bsd43\", \"%s\": {\"A\\nint x;\": 99}}";
    Path file = Programs.write(folder, "mine.json", json.formatted(table));
    assertThrows(
        IllegalArgumentException.class,
        () -> CCompiler.of(Profile.load(file)).writeHeaders(folder));
    assertFalse(Files.exists(folder.resolve("sys")));
  }

  private static String refusal(CCompiler compiler, List<Path> sources, Path module) {
    return assertThrows(IllegalArgumentException.class, () -> compiler.compile(sources, module))
        .getMessage();
  }

  private void assertHeadersHold(Profile profile) throws Exception {
    Needs.programs("gcc", "clang");
    StringBuilder source = new StringBuilder("#include <stddef.h>\n#include <stdlib.h>\n");
    for (Path header : CCompiler.of(profile).writeHeaders(folder)) {
      source.append("#include <%s>\n".formatted(folder.relativize(header)));
    }
    String check = "_Static_assert(%s == %d, \"\");\n";
    for (Layout layout : Platform.of(profile).encodings().layouts().values()) {
      if (!layout.members().containsKey("value")) {
        source.append(check.formatted("sizeof(struct " + layout.name() + ")", layout.size()));
        for (Member member : layout.members().values()) {
          String offset = "offsetof(struct %s, %s)".formatted(layout.name(), member.name());
          source.append(check.formatted(offset, member.offset()));
        }
      }
    }
    profile.requests().forEach((name, number) -> source.append(check.formatted(name, number)));
    Programs.write(folder, "check.c", source.toString());
    for (String compiler : List.of("gcc", "clang")) {
      Process process =
          new ProcessBuilder(compiler, "-fsyntax-only", "-Wall", "-Wextra", "-I.", "check.c")
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .start();
      assertEquals("", new String(process.getInputStream().readAllBytes()));
      assertEquals(0, process.waitFor());
    }
  }
}
