package org.ttycompat.wasm;

/** A program has crashed, where a real machine would have dumped core. The message says how. */
public final class WasmTrap extends RuntimeException {
  private static final long serialVersionUID = 1;

  WasmTrap(String message, Throwable cause) {
    super(message, cause);
  }
}
