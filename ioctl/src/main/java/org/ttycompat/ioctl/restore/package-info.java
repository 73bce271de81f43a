/** Saves and restores modes in AIX's order, and checks that a program does. */
@NullMarked
package org.ttycompat.ioctl.restore;

import org.jspecify.annotations.NullMarked;
