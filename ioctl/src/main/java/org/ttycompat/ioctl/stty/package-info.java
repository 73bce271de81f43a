/** Reads the words of the stty command, and applies them to modes. */
@NullMarked
package org.ttycompat.ioctl.stty;

import org.jspecify.annotations.NullMarked;
