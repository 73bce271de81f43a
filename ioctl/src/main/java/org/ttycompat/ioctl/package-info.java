/**
 * The {@link org.ttycompat.ioctl.IoctlRouter}, and what needs all the views at once: ordered save
 * and restore, and translation between platforms.
 */
@NullMarked
package org.ttycompat.ioctl;

import org.jspecify.annotations.NullMarked;
