/** The {@code ttycompat} command: one class for each subcommand. */
@NullMarked
package org.ttycompat.cli;

import org.jspecify.annotations.NullMarked;
