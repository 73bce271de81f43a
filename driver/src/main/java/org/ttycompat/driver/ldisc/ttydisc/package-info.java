/** The terminal layer that FreeBSD has had since release 8. */
@NullMarked
package org.ttycompat.driver.ldisc.ttydisc;

import org.jspecify.annotations.NullMarked;
