/**
 * Tells a file's format and picks its reader. Read {@code Detection}, then the packages text,
 * table, pattern, array, problog and render. None imports the public package.
 */
@NullMarked
package org.problife.io.internal;

import org.jspecify.annotations.NullMarked;
