/**
 * The video terminal behind a test's display. It is not exported.
 *
 * <pre>
 *   bytes --&gt; EscapeParser --&gt; Interpreter --&gt; Grid (JLine's ScreenTerminal)
 * </pre>
 *
 * <p>JLine keeps the cells, and moves, scrolls and erases. {@code Interpreter} stands before it,
 * and does for itself what JLine would do otherwise than tmux.
 */
@NullMarked
package org.ttycompat.testkit.screen;

import org.jspecify.annotations.NullMarked;
