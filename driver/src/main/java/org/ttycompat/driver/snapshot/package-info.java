/** How the parts of a terminal are saved in a snapshot, and loaded from one. */
@NullMarked
package org.ttycompat.driver.snapshot;

import org.jspecify.annotations.NullMarked;
