package org.ttycompat.wasm;

import com.dylibso.chicory.compiler.InterpreterFallback;
import com.dylibso.chicory.compiler.MachineFactoryCompiler;
import com.dylibso.chicory.runtime.ByteArrayMemory;
import com.dylibso.chicory.runtime.ImportFunction;
import com.dylibso.chicory.runtime.ImportValues;
import com.dylibso.chicory.runtime.Instance;
import com.dylibso.chicory.runtime.Machine;
import com.dylibso.chicory.runtime.Memory;
import com.dylibso.chicory.wasm.ChicoryException;
import com.dylibso.chicory.wasm.Parser;
import com.dylibso.chicory.wasm.WasmModule;
import com.dylibso.chicory.wasm.types.ExternalType;
import com.dylibso.chicory.wasm.types.Import;
import com.dylibso.chicory.wasm.types.MemoryLimits;
import com.dylibso.chicory.wasm.types.SectionId;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ttycompat.profiles.Profile;
import org.ttycompat.wasm.calls.Imports;

/** A module that has been checked and translated for the JVM, and can be run many times. */
final class LoadedModule {
  static final String START = "_start";
  private static final byte[] MAGIC = {0, 'a', 's', 'm'};

  final String name;
  final WasmModule module;
  final Optional<Profile> profile;
  private final Function<Instance, Machine> code;

  LoadedModule(String name, byte[] bytes, @Nullable Path cache) {
    this.name = name;
    if (!Arrays.equals(MAGIC, Arrays.copyOf(bytes, MAGIC.length))) {
      throw refusal("not a WebAssembly module");
    }
    CompletableFuture<Optional<Profile>> recorded;
    try {
      // A profile takes as long to load as the module does, so the two are loaded side by side.
      WasmModule notes = customSections(bytes);
      recorded = CompletableFuture.supplyAsync(() -> Imports.profileOf(name, notes));
      module = Parser.parse(bytes);
      // A function that is too long for one Java method is left to the interpreter.
      code =
          MachineFactoryCompiler.builder(module)
              .withInterpreterFallback(InterpreterFallback.SILENT)
              .withCache(cache == null ? null : new TranslationCache(cache))
              .compile();
    } catch (RuntimeException damaged) {
      throw refusal("a damaged or unsupported WebAssembly module: " + damaged.getMessage());
    }
    boolean isProgram =
        IntStream.range(0, module.exportSection().exportCount())
            .mapToObj(module.exportSection()::getExport)
            .anyMatch(one -> one.name().equals(START) && one.exportType() == ExternalType.FUNCTION);
    if (!isProgram) {
      throw refusal("not a WASI program, since it exports no " + START);
    }
    try {
      profile = recorded.join();
    } catch (CompletionException failure) {
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }
  }

  private static WasmModule customSections(byte[] bytes) {
    return Parser.builder()
        .includeSectionId(SectionId.CUSTOM)
        .withValidation(false)
        .build()
        .parse(() -> new ByteArrayInputStream(bytes));
  }

  /** A fresh instance, in which nothing has run yet. */
  Instance instantiate(List<ImportFunction> served, long memoryLimit) {
    for (int i = 0; i < module.importSection().importCount(); i++) {
      Import wanted = module.importSection().getImport(i);
      if (served.stream()
          .noneMatch(
              one -> one.module().equals(wanted.module()) && one.name().equals(wanted.name()))) {
        throw refusal("imports " + wanted.module() + "." + wanted.name() + ", which we lack");
      }
    }
    try {
      return Instance.builder(module)
          .withImportValues(ImportValues.builder().withFunctions(served).build())
          .withMachineFactory(code)
          .withMemoryFactory(wanted -> memory(wanted, memoryLimit))
          .withInitialize(false)
          .withStart(false)
          .build();
    } catch (ChicoryException unlinkable) {
      throw refusal("cannot be linked: " + unlinkable.getMessage());
    }
  }

  private Memory memory(MemoryLimits wanted, long limit) {
    long pages = Math.min(limit / Memory.PAGE_SIZE, Memory.RUNTIME_MAX_PAGES);
    if (wanted.initialPages() > pages) {
      long needed = (long) wanted.initialPages() * Memory.PAGE_SIZE;
      throw refusal("needs " + needed + " bytes of memory to start, and the limit is " + limit);
    }
    int most = (int) Math.min(wanted.maximumPages(), pages);
    return new ByteArrayMemory(new MemoryLimits(wanted.initialPages(), most));
  }

  private IllegalArgumentException refusal(String reason) {
    return new IllegalArgumentException(name + ": " + reason);
  }
}
