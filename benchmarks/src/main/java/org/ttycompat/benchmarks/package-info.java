/** The same work on ttycompat, on JLine and, through {@code kernel.c}, on the kernel. */
@NullMarked
package org.ttycompat.benchmarks;

import org.jspecify.annotations.NullMarked;
