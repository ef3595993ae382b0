/** ProbLog programs. Read {@code ProbLogWriter}, then {@code FactReader}. */
@NullMarked
package org.problife.io.internal.problog;

import org.jspecify.annotations.NullMarked;
