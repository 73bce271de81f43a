/** Linux's N_TTY discipline. */
@NullMarked
package org.ttycompat.driver.linux;

import org.jspecify.annotations.NullMarked;
