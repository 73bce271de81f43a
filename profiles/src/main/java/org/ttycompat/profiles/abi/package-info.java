/** A profile compiled into tables and codecs. Not part of the API. */
@NullMarked
package org.ttycompat.profiles.abi;

import org.jspecify.annotations.NullMarked;
