/**
 * A ported program makes its calls on a {@link org.ttycompat.host.Unix}.
 *
 * <pre>
 *   program -- Unix -- descriptors -- Terminal -- its threads -- the console, or streams
 *               |           |            |
 *           handlers    redirection   signals
 * </pre>
 *
 * <p>This package is a facade. The work is done in packages that are not exported, and none of
 * which imports this one.
 */
@NullMarked
package org.ttycompat.host;

import org.jspecify.annotations.NullMarked;
