/**
 * A {@link org.ttycompat.driver.Terminal} has a device side, which the embedder connects to a
 * keyboard and a screen, and a program side of {@link org.ttycompat.driver.OpenFile}s.
 */
@NullMarked
package org.ttycompat.driver;

import org.jspecify.annotations.NullMarked;
