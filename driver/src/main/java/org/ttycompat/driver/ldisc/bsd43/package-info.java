/** The 4.3BSD driver, in its old and new disciplines. */
@NullMarked
package org.ttycompat.driver.ldisc.bsd43;

import org.jspecify.annotations.NullMarked;
