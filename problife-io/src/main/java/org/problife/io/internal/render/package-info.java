/**
 * Drawing. Read {@code Sheet}, {@code Page}, {@code Panel} and {@code Canvas} for pictures; {@code
 * Charts} for plots.
 */
@NullMarked
package org.problife.io.internal.render;

import org.jspecify.annotations.NullMarked;
