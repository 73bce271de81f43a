/**
 * Testing terminal code. {@link org.ttycompat.testkit.ProfileTest} runs a test on each platform and
 * hands it a {@link org.ttycompat.testkit.TestTerminal}.
 */
@NullMarked
package org.ttycompat.testkit;

import org.jspecify.annotations.NullMarked;
