/** C programs on the JVM: {@link CCompiler} builds one, and {@link WasmProgram} runs it. */
@NullMarked
package org.ttycompat.wasm;

import org.jspecify.annotations.NullMarked;
