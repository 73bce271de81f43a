/** A process's descriptors 0 and 1 in the shape of a JLine terminal. */
@NullMarked
package org.ttycompat.host.jline;

import org.jspecify.annotations.NullMarked;
