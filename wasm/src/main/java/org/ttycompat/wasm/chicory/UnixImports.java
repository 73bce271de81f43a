package org.ttycompat.wasm.chicory;

import com.dylibso.chicory.runtime.ImportFunction;
import com.dylibso.chicory.wasi.WasiPreview1;
import com.dylibso.chicory.wasm.WasmModule;
import java.util.List;
import org.ttycompat.host.Unix;
import org.ttycompat.wasm.calls.Imports;

/**
 * Our imports, for an instance that you build yourself.
 *
 * <pre>{@code
 * ImportValues imports =
 *     ImportValues.builder().withFunctions(UnixImports.of(module, unix, wasi)).addFunction(yours).build();
 * Instance.builder(module).withImportValues(imports).build();
 * }</pre>
 *
 * <p>Limits on memory and files, and ending a program that spins, are then yours to see to. A
 * program that exits throws Chicory's {@code WasiExitException}, and one that is killed a {@link
 * org.ttycompat.host.KilledError}.
 */
@SuppressWarnings("exports") // Only a caller who has Chicory already can use this class.
public final class UnixImports {
  private UnixImports() {}

  /**
   * The functions for one instance of a module: all that it imports of WASI and of our C glue. Use
   * them in place of {@code wasi.toHostFunctions()}.
   *
   * @param wasi serves the arguments, the environment and the files; its streams are not used
   * @throws IllegalArgumentException if the module was compiled for another profile
   */
  public static List<ImportFunction> of(WasmModule module, Unix unix, WasiPreview1 wasi) {
    return new Imports(module, unix, wasi, List.of()).served();
  }
}
