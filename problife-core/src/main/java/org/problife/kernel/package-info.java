/** What every engine shares: cells and models as primitive arrays, and threads. Not exported. */
@NullMarked
package org.problife.kernel;

import org.jspecify.annotations.NullMarked;
