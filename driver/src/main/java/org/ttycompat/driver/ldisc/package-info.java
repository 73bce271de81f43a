/**
 * What the line disciplines are built from. Nothing here locks, waits or calls the embedder: the
 * terminal holds its lock around every call.
 */
@NullMarked
package org.ttycompat.driver.ldisc;

import org.jspecify.annotations.NullMarked;
