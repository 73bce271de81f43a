/**
 * {@code sgttyb}, {@code tchars}, {@code ltchars} and the local mode word. Each platform maps them
 * onto the state in its own way, and most lose something in doing so.
 */
@NullMarked
package org.ttycompat.sgtty;

import org.jspecify.annotations.NullMarked;
