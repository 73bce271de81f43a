/** Reads scenario files, plays them on a fresh terminal, and compares the results. */
@NullMarked
package org.ttycompat.scenarios;

import org.jspecify.annotations.NullMarked;
