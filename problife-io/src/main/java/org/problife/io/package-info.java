/** Grids to and from files. Start at {@link org.problife.io.GridFiles}. */
@NullMarked
package org.problife.io;

import org.jspecify.annotations.NullMarked;
