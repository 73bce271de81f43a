/**
 * The line under a discipline: its modes, its device, and the transmitter that empties its output.
 */
@NullMarked
package org.ttycompat.driver.line;

import org.jspecify.annotations.NullMarked;
