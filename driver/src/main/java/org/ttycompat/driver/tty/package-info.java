/**
 * A terminal around its discipline: the lock, the open files, the sleeping calls, job control and
 * the delivery of effects. Start reading at {@link org.ttycompat.driver.tty.TtyMonitor}.
 */
@NullMarked
package org.ttycompat.driver.tty;

import org.jspecify.annotations.NullMarked;
