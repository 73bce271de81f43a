/** The bridge between a terminal's device side and a pair of streams. */
@NullMarked
package org.ttycompat.host.link;

import org.jspecify.annotations.NullMarked;
