/** Reads the calls and structures that strace and debuggers print. Each reader knows one format. */
@NullMarked
package org.ttycompat.cli.paste;

import org.jspecify.annotations.NullMarked;
