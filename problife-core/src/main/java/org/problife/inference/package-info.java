/**
 * The true chances over all possible worlds, exactly or between guaranteed bounds. Start at {@link
 * org.problife.inference.Inference}.
 */
@NullMarked
package org.problife.inference;

import org.jspecify.annotations.NullMarked;
