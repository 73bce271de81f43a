/**
 * What needs all of a platform's views at once, and is shared by stty, translating and restoring.
 */
@NullMarked
package org.ttycompat.ioctl.view;

import org.jspecify.annotations.NullMarked;
