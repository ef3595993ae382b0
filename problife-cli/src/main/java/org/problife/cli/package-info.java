/** The {@code problife} command. Its flags are stable; its classes are not an API. */
@NullMarked
package org.problife.cli;

import org.jspecify.annotations.NullMarked;
