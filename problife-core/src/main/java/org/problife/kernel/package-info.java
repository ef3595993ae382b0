/**
 * The inside of ProbLife, which is not API. Imports point down this list: {@code search}, the three
 * engines ({@code formula}, {@code sampling} and {@code exact}), then {@code model}, {@code grid}
 * and {@code runtime}. {@code Bridge} is the way in from the public types.
 */
@NullMarked
package org.problife.kernel;

import org.jspecify.annotations.NullMarked;
