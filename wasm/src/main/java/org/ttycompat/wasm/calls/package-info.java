/** The imports of a module, served through a {@code Unix}. */
@NullMarked
package org.ttycompat.wasm.calls;

import org.jspecify.annotations.NullMarked;
