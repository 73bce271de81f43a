/** Carries modes from one platform to another. */
@NullMarked
package org.ttycompat.ioctl.translate;

import org.jspecify.annotations.NullMarked;
