/** POSIX {@code struct termios} and the calls that go with it. */
@NullMarked
package org.ttycompat.termios;

import org.jspecify.annotations.NullMarked;
