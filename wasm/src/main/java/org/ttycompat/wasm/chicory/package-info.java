/** For those who embed Chicory themselves. No other package shows its types. */
@NullMarked
package org.ttycompat.wasm.chicory;

import org.jspecify.annotations.NullMarked;
