/** Reading the files that users write. Not part of the API. */
@NullMarked
package org.ttycompat.profiles.json;

import org.jspecify.annotations.NullMarked;
