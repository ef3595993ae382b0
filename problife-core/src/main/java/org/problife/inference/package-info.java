/**
 * The true chances over all possible worlds, exactly or between guaranteed bounds. Start at {@link
 * org.problife.inference.Inference}, which can be given {@link org.problife.inference.Evidence}. On
 * a grid too large for that, {@link org.problife.inference.Beliefs} approximates them.
 */
@NullMarked
package org.problife.inference;

import org.jspecify.annotations.NullMarked;
