/** Arrays and images as cells. Read {@code NpyFormat}, then {@code ImageFormat}. */
@NullMarked
package org.problife.io.internal.array;

import org.jspecify.annotations.NullMarked;
