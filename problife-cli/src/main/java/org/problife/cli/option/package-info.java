/**
 * The flags that commands share, with their checks. Read {@code ModelOptions} for the way in, then
 * {@code OutputOptions} for the way out.
 */
@NullMarked
package org.problife.cli.option;

import org.jspecify.annotations.NullMarked;
