/** The headers that a profile gives, and the running of clang. */
@NullMarked
package org.ttycompat.wasm.cc;

import org.jspecify.annotations.NullMarked;
