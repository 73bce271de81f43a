/**
 * The catalogue of requests: what each ioctl's name means, in calls on a terminal.
 *
 * <p>The public {@code GuestMemory} lies in the package that uses this one, so the few classes that
 * touch a guest's memory take its type as a parameter. Wrapping it would allocate on every call.
 */
@NullMarked
package org.ttycompat.ioctl.request;

import org.jspecify.annotations.NullMarked;
