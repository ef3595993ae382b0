/**
 * Coins for 64 lanes at once, each with a chance of its own. The generator is counter-based ({@code
 * CounterRng}), and a coin is Knuth and Yao's: fair bits pick one binary digit of its chance.
 *
 * <p>{@code ChanceCircuit} holds each digit of a table of chances as a binary decision diagram
 * ({@code Circuit}), and {@code BernoulliSampler} runs that on {@code Planes}. A coin depends only
 * on its place and its chance, so none of this can change a seed's worlds.
 */
@NullMarked
package org.problife.kernel.sampling.random;

import org.jspecify.annotations.NullMarked;
