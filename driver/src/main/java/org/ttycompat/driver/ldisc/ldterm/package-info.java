/**
 * The {@code ldterm} module of Solaris and illumos, with the stream head that reads from it.
 *
 * <p>In the kernel a key passes two stages, with a queue between them. The first acts on the keys
 * that cannot wait, such as interrupt and stop. The second edits the line, and hands it on as a
 * record. A read sees only records, which is why a change of ICANON moves no input.
 *
 * <pre>
 *   key -&gt; LdtermReceiver -&gt; InputPath -&gt; LdtermEditor -&gt; RecordQueue -&gt; read
 *                                              |
 *                                          LdtermEcho
 *                                              |
 *                   write -&gt; OutputPath -&gt; LdtermOutput -&gt; screen
 * </pre>
 */
@NullMarked
package org.ttycompat.driver.ldisc.ldterm;

import org.jspecify.annotations.NullMarked;
