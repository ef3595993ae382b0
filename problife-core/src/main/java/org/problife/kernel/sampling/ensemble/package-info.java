/**
 * Monte Carlo estimates. An {@code Experiment} is a numbered series of independent runs, {@code
 * Runs} does a range of them, and a {@code Tally} holds what they showed as whole numbers, so that
 * any split of the runs adds up to the same.
 */
@NullMarked
package org.problife.kernel.sampling.ensemble;

import org.jspecify.annotations.NullMarked;
