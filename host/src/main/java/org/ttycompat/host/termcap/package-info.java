/** Terminal descriptions under termcap's names, with their parameters and their padding. */
@NullMarked
package org.ttycompat.host.termcap;

import org.jspecify.annotations.NullMarked;
