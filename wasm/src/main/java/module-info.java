/** Compiles C programs to WebAssembly, and runs them on a terminal. */
module org.ttycompat.wasm {
  requires transitive org.ttycompat.host;
  requires static com.dylibso.chicory.annotations;
  requires com.dylibso.chicory.compiler;
  requires com.dylibso.chicory.log;
  requires com.dylibso.chicory.wasi;

  exports org.ttycompat.wasm;
  exports org.ttycompat.wasm.chicory;
}
