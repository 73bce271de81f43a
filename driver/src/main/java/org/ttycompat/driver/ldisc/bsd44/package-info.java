/** The 4.4BSD driver, as macOS has it. */
@NullMarked
package org.ttycompat.driver.ldisc.bsd44;

import org.jspecify.annotations.NullMarked;
