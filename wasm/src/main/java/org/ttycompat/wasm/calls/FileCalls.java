package org.ttycompat.wasm.calls;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.dylibso.chicory.runtime.HostFunction;
import com.dylibso.chicory.runtime.WasmRuntimeException;
import com.dylibso.chicory.wasi.WasiPreview1;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ttycompat.wasm.calls.Descriptors.Open;

/** Chicory's WASI, behind the program's numbering of descriptors and a check of each path. */
final class FileCalls {
  private static final int OPENED_FD = 8;

  private final Descriptors descriptors;
  private final WasiPreview1 wasi;

  /** Which arguments hold a folder's descriptor and a name in it. The name's length is next. */
  private record PathArguments(int folder, int name) {}

  FileCalls(Descriptors descriptors, WasiPreview1 wasi) {
    this.descriptors = descriptors;
    this.wasi = wasi;
  }

  void addTo(Imports imports) {
    for (HostFunction function : wasi.toHostFunctions()) {
      imports.wasi(function.name(), function.functionType(), call -> forward(function, call));
    }
    imports.replace("fd_close", call -> descriptors.close(call.integer(0)));
    imports.replace("fd_renumber", call -> renumber(call.integer(0), call.integer(1)));
    imports.glue(
        "dup", "ii", call -> descriptors.add(descriptors.get(call.integer(0)), call.integer(1)));
    imports.glue("dup2", "ii", call -> descriptors.dup2(call.integer(0), call.integer(1)));
  }

  private void renumber(int from, int to) {
    descriptors.dup2(from, to);
    if (from != to) {
      descriptors.close(from);
    }
  }

  private int forward(HostFunction function, Call call) {
    long[] arguments = call.arguments.clone();
    if (function.name().startsWith("fd_")) {
      arguments[0] = file(call.integer(0)).number();
    }
    Place place = null;
    for (PathArguments path : pathsOf(function.name())) {
      Open folder = file(call.integer(path.folder));
      arguments[path.folder] = folder.number();
      place = resolve(folder.place(), call, path.name);
    }
    long[] results;
    try {
      results = function.handle().apply(call.instance, arguments);
    } catch (WasmRuntimeException refused) {
      // Chicory throws the same for a bad pointer as for a call that it has not implemented.
      return String.valueOf(refused.getMessage()).contains("support") ? Wasi.ENOSYS : Wasi.EFAULT;
    }
    int errno = results == null || results.length == 0 ? 0 : (int) results[0];
    if (errno == 0 && function.name().equals("path_open")) {
      int result = call.integer(OPENED_FD);
      Open opened = new Open(false, call.instance.memory().readInt(result), place);
      call.writeInt(result, descriptors.add(opened));
    }
    return errno;
  }

  private static @Nullable Place resolve(@Nullable Place folder, Call call, int name) {
    byte[] bytes = call.read(call.integer(name), call.integer(name + 1));
    return folder == null ? null : folder.resolve(new String(bytes, UTF_8));
  }

  private Open file(int fd) {
    if (descriptors.isUnix(fd)) {
      throw new Wasi.Failure(Wasi.EINVAL);
    }
    return descriptors.get(fd);
  }

  private static List<PathArguments> pathsOf(String function) {
    return switch (function) {
      case "path_open", "path_filestat_get", "path_filestat_set_times" ->
          List.of(new PathArguments(0, 2));
      case "path_link" -> List.of(new PathArguments(0, 2), new PathArguments(4, 5));
      case "path_rename" -> List.of(new PathArguments(0, 1), new PathArguments(3, 4));
      case "path_symlink" -> List.of(new PathArguments(2, 3));
      default -> function.startsWith("path_") ? List.of(new PathArguments(0, 1)) : List.of();
    };
  }
}
