/** The Seventh Edition driver, which edits a line when it is read. */
@NullMarked
package org.ttycompat.driver.ldisc.v7;

import org.jspecify.annotations.NullMarked;
