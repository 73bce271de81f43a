/** The System V Release 2 driver, which edits a line when it is read. */
@NullMarked
package org.ttycompat.driver.ldisc.sysv;

import org.jspecify.annotations.NullMarked;
