/**
 * Scenarios one line at a time, in constant memory. Not API: the command line shares it.
 *
 * <pre>
 *   LineReader -- Header --&gt; Session
 *              -- Step ----&gt; Session.play --&gt; Played: the actual and the expected Outcome
 * </pre>
 */
@NullMarked
package org.ttycompat.scenarios.engine;

import org.jspecify.annotations.NullMarked;
