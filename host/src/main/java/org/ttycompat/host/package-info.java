/**
 * A ported program makes its calls on a {@link org.ttycompat.host.Unix}.
 *
 * <pre>
 *   program -- Unix -- descriptors -- Terminal -- two threads -- the console, or streams
 *               |           |            |
 *           handlers    redirection   signals
 * </pre>
 */
@NullMarked
package org.ttycompat.host;

import org.jspecify.annotations.NullMarked;
