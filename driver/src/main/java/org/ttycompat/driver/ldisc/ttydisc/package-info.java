/**
 * The terminal layer that FreeBSD has had since release 8.
 *
 * <p>Unlike Berkeley's older driver it has one input queue, whose size follows the speed, and it
 * never takes input in a second time when the modes change.
 *
 * <pre>
 *   key -&gt; TtydiscReceiver -&gt; InputQueue -&gt; read
 *                 |
 *           TtydiscEditor
 *                 |
 *   write -&gt; TtydiscOutput -&gt; screen
 * </pre>
 */
@NullMarked
package org.ttycompat.driver.ldisc.ttydisc;

import org.jspecify.annotations.NullMarked;
