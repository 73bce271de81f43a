/** The byte queues that hold input and output. */
@NullMarked
package org.ttycompat.driver.queue;

import org.jspecify.annotations.NullMarked;
