/**
 * The AIX driver, from its manuals: termio's modes, with Berkeley's editor as an extension. AIX
 * PS/2 turns the extension on with discipline 2, and the later systems with IEXTEN.
 */
@NullMarked
package org.ttycompat.driver.ldisc.aix;

import org.jspecify.annotations.NullMarked;
