/** An SSH server that gives each client a terminal of an old platform. */
@NullMarked
package org.ttycompat.examples.ssh;

import org.jspecify.annotations.NullMarked;
