/** The {@code ldterm} module of Solaris and illumos, with the stream head that reads from it. */
@NullMarked
package org.ttycompat.driver.ldisc.ldterm;

import org.jspecify.annotations.NullMarked;
