/** Small programs in the manner of their systems, carried over from C almost line for line. */
@NullMarked
package org.ttycompat.examples.ports;

import org.jspecify.annotations.NullMarked;
