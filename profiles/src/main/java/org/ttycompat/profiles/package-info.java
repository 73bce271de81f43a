/** Profiles, bundled or from a user's file. */
@NullMarked
package org.ttycompat.profiles;

import org.jspecify.annotations.NullMarked;
