package org.ttycompat.wasm.calls;

import com.dylibso.chicory.runtime.HostFunction;
import com.dylibso.chicory.runtime.ImportFunction;
import com.dylibso.chicory.runtime.WasmFunctionHandle;
import com.dylibso.chicory.wasi.WasiPreview1;
import com.dylibso.chicory.wasm.WasmModule;
import com.dylibso.chicory.wasm.types.FunctionImport;
import com.dylibso.chicory.wasm.types.FunctionType;
import com.dylibso.chicory.wasm.types.UnknownCustomSection;
import com.dylibso.chicory.wasm.types.ValType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.ttycompat.host.ErrnoException;
import org.ttycompat.host.Unix;
import org.ttycompat.profiles.Profile;
import org.ttycompat.wasm.cc.ProfileSection;

/**
 * Links one run of a module to a {@code Unix}. There are three kinds of import: WASI's, which
 * return an errno; those of our C glue ({@code glue/host.h}), which return a result or an errno
 * negated; and the {@code invoke_*} of {@link Jumps}.
 */
public final class Imports {
  private static final String GLUE = "ttycompat";

  private final WasmModule module;
  private final boolean builtByCc;
  private final Map<String, Function> functions = new HashMap<>();
  private final SpinWatch watch;

  private record Function(FunctionType type, ToIntFunction<Call> body) {}

  /** The folders are those that the WASI was given, in order, or none if they are not known. */
  public Imports(WasmModule module, Unix unix, WasiPreview1 wasi, List<Path> folders) {
    this.module = module;
    Optional<Profile> compiledFor = profileOf("the module", module);
    compiledFor.ifPresent(profile -> requireSame(profile, unix.terminal().profile()));
    builtByCc = compiledFor.isPresent();
    watch = new SpinWatch(unix);
    Descriptors descriptors = new Descriptors(unix, wasi, folders);
    new FileCalls(descriptors, wasi).addTo(this);
    new TransferCalls(unix, descriptors).addTo(this);
    new WaitCalls(unix, descriptors).addTo(this);
    new ModeCalls(unix, descriptors).addTo(this);
    new SignalCalls(unix, watch).addTo(this);
    new TermcapCalls(unix.terminal().profile()).addTo(this);
    Jumps.addTo(this);
  }

  /** The profile that {@code cc} recorded in a module. */
  public static Optional<Profile> profileOf(String name, WasmModule module) {
    if (module.customSection(ProfileSection.NAME) instanceof UnknownCustomSection section) {
      return Optional.of(ProfileSection.read(name, section.bytes()));
    }
    return Optional.empty();
  }

  /** Refuses a terminal of another platform, whose numbers the program would get wrong. */
  private static void requireSame(Profile compiledFor, Profile terminal) {
    boolean same =
        compiledFor.name().equals(terminal.name())
            && compiledFor.requests().equals(terminal.requests());
    if (!same) {
      throw new IllegalArgumentException(
          "the program was compiled for " + compiledFor + ", and cannot run on " + terminal);
    }
  }

  /** What ends the program if it spins. */
  public SpinWatch watch() {
    return watch;
  }

  /** The functions that the module imports and that we serve. */
  public List<ImportFunction> served() {
    List<ImportFunction> served = new ArrayList<>();
    for (int i = 0; i < module.importSection().importCount(); i++) {
      if (module.importSection().getImport(i) instanceof FunctionImport wanted) {
        FunctionType wantedType = module.typeSection().getType(wanted.typeIndex());
        Function function = functions.get(wanted.module() + "." + wanted.name());
        if (function != null) {
          WasmFunctionHandle handle = handle(function, wanted.module().equals(GLUE) ? -1 : 1);
          served.add(new HostFunction(wanted.module(), wanted.name(), function.type, handle));
        } else if (builtByCc && wanted.name().startsWith("invoke_")) {
          WasmFunctionHandle handle =
              (instance, values) -> Jumps.invoke(new Call(instance, values, true));
          served.add(new HostFunction(wanted.module(), wanted.name(), wantedType, handle));
        }
      }
    }
    return served;
  }

  /** Adds a call of the glue. Each {@code i} stands for an int, and each {@code l} for a long. */
  void glue(String name, String parameters, ToIntFunction<Call> body) {
    functions.put(GLUE + "." + name, new Function(type(parameters), body));
  }

  /** Adds a call of the glue whose result is 0. */
  void glueAction(String name, String parameters, Consumer<Call> body) {
    glue(name, parameters, succeeding(body));
  }

  void wasi(String name, FunctionType type, ToIntFunction<Call> body) {
    functions.put(Wasi.MODULE + "." + name, new Function(type, body));
  }

  /** Takes the place of one of Chicory's calls. */
  void replace(String name, Consumer<Call> body) {
    wasi(name, original(name).type, succeeding(body));
  }

  /** Takes the place of one of Chicory's calls, where its first argument is one of Unix's. */
  void divert(String name, Descriptors descriptors, Consumer<Call> body) {
    Function files = original(name);
    ToIntFunction<Call> ours = succeeding(body);
    wasi(
        name,
        files.type,
        call -> (descriptors.isUnix(call.integer(0)) ? ours : files.body).applyAsInt(call));
  }

  private Function original(String name) {
    Function function = functions.get(Wasi.MODULE + "." + name);
    if (function == null) {
      throw new IllegalStateException("Chicory's WASI has no " + name);
    }
    return function;
  }

  private WasmFunctionHandle handle(Function function, int errnoSign) {
    return (instance, arguments) -> {
      int result = serve(function, new Call(instance, arguments, builtByCc), errnoSign);
      watch.catchUp();

      return new long[] {result};
    };
  }

  private int serve(Function function, Call call, int errnoSign) {
    boolean wasComputing = watch.setComputing(false);
    try {
      return function.body.applyAsInt(call);
    } catch (ErrnoException failure) {
      return errnoSign * Wasi.number(failure.errno());
    } catch (Wasi.Failure failure) {
      return errnoSign * failure.errno;
    } finally {
      watch.setComputing(wasComputing);
    }
  }

  private static ToIntFunction<Call> succeeding(Consumer<Call> body) {
    return call -> {
      body.accept(call);
      return 0;
    };
  }

  private static FunctionType type(String parameters) {
    List<ValType> types = new ArrayList<>();
    for (char parameter : parameters.toCharArray()) {
      types.add(parameter == 'l' ? ValType.I64 : ValType.I32);
    }
    return FunctionType.of(types, List.of(ValType.I32));
  }
}
