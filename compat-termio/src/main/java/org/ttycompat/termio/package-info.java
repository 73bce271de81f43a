/** System V {@code struct termio} and AIX {@code struct tty_page}. */
@NullMarked
package org.ttycompat.termio;

import org.jspecify.annotations.NullMarked;
