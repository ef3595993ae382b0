/**
 * True chances, by variable elimination on the dynamic Bayesian network of cells through time.
 *
 * <p>{@code Solver} answers a query in three steps. It has {@code network} unroll the model. It
 * keeps only the query's ancestors, and parts them into independent groups or into {@code
 * LightCones}. Then {@code elimination} sums each part out. {@code MostLikely} has it keep the
 * heaviest world instead.
 *
 * <p>What is ours is in those two packages: certain cells never become variables, factors are
 * sparse, and the last two generations are not eliminated at all. For bounds, worlds below a weight
 * are dropped. Whatever they would have led to, they add between nothing and their own weight to
 * any chance, and {@code Range} lowers that weight until the bounds are near enough.
 */
@NullMarked
package org.problife.kernel.exact;

import org.jspecify.annotations.NullMarked;
