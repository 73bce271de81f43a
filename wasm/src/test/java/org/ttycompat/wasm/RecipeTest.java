package org.ttycompat.wasm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.ttycompat.testkit.ProfileTest;
import org.ttycompat.testkit.Program;
import org.ttycompat.testkit.TestTerminal;

/** The test that docs/c-programs.md shows. */
class RecipeTest {
  @BeforeEach
  void needTools() {
    Programs.needTools();
  }

  @ProfileTest({"v7", "bsd43"})
  void keysAreNamed(TestTerminal terminal, @TempDir Path folder) {
    Path module = folder.resolve("keys.wasm");
    CCompiler.of(terminal.profile()).compile(List.of(Path.of("src/test/c/keys.c")), module);
    WasmProgram keys = WasmProgram.load(module);

    Program<Integer> program = terminal.start(() -> keys.run(terminal.unix()));
    terminal.type("aq");
    assertEquals(0, program.result());
  }
}
