/** The terminal state that every view shares, and the calls that a program makes on a terminal. */
@NullMarked
package org.ttycompat.api;

import org.jspecify.annotations.NullMarked;
