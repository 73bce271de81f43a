/** The JVM's own terminal and signals, reached through JLine's native layer. */
@NullMarked
package org.ttycompat.host.console;

import org.jspecify.annotations.NullMarked;
