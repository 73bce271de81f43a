/**
 * What a kernel keeps for one process: its descriptors, its signals, and the path of a system call.
 *
 * <p>It imports no other package of this module. What it needs from them it asks for through {@link
 * org.ttycompat.host.process.Host}, {@link org.ttycompat.host.process.Failures} and {@link
 * org.ttycompat.host.process.Handler}.
 */
@NullMarked
package org.ttycompat.host.process;

import org.jspecify.annotations.NullMarked;
