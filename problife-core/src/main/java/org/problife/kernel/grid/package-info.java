/**
 * Storage. A {@code Board} is planes of {@code Cells} of some {@code Shape} at an {@code Origin},
 * and its {@code States} say what the planes mean. Cells are bits where all are 0 or 1, and
 * otherwise rows of doubles. None is changed once made.
 */
@NullMarked
package org.problife.kernel.grid;

import org.jspecify.annotations.NullMarked;
