/** The snippets of the README, as whole programs. */
@NullMarked
package org.ttycompat.examples.readme;

import org.jspecify.annotations.NullMarked;
