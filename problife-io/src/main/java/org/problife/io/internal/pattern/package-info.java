/**
 * Life's pattern files and ours. Read {@code RleFormat}, {@code GollyRule}, {@code PlifeReader}.
 */
@NullMarked
package org.problife.io.internal.pattern;

import org.jspecify.annotations.NullMarked;
