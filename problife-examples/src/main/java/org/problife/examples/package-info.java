/** Short programs that use the library. Each has a {@code main}, and the build runs them all. */
@NullMarked
package org.problife.examples;

import org.jspecify.annotations.NullMarked;
