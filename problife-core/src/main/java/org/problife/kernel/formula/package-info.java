/** The engine of the paper's formula. Not exported. */
@NullMarked
package org.problife.kernel.formula;

import org.jspecify.annotations.NullMarked;
