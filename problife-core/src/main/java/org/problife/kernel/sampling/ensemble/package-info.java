/**
 * Monte Carlo estimates. An {@code Experiment} is a numbered series of independent runs, {@code
 * Runs} does a range of them, and a {@code Tally} holds what they showed as whole numbers, so that
 * any split of the runs adds up to the same.
 *
 * <p>Evidence is taken by likelihood weighting. A {@code Weigher} rounds each run's weight to a
 * power of two, and {@code Tallies} has a tally for each power, so that still holds. {@code
 * Histories} picks runs by their weights.
 */
@NullMarked
package org.problife.kernel.sampling.ensemble;

import org.jspecify.annotations.NullMarked;
