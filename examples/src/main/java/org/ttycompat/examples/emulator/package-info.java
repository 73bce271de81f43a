/** An emulator's system call loop, with a terminal behind it. */
@NullMarked
package org.ttycompat.examples.emulator;

import org.jspecify.annotations.NullMarked;
