/** Linux's N_TTY discipline. */
@NullMarked
package org.ttycompat.driver.ldisc.linux;

import org.jspecify.annotations.NullMarked;
