/**
 * Possible worlds, in which each start cell and each firing of a rule is a coin of its own. Many of
 * them estimate the true chances. Start at {@link org.problife.sampling.Sampler}. {@link
 * org.problife.sampling.Fit} goes the other way, from what was seen to a rule's chances.
 *
 * <p>Serialization here carries work between JVMs that run the same version. It is not for storage.
 *
 * @serial exclude
 */
@NullMarked
package org.problife.sampling;

import org.jspecify.annotations.NullMarked;
