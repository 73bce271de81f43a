/** C's buffered streams and its {@code printf}. Text here holds one byte in each character. */
@NullMarked
package org.ttycompat.host.stdio;

import org.jspecify.annotations.NullMarked;
