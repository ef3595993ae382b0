/**
 * The {@code problife} command. Its flags are stable; its classes are not an API. Imports run one
 * way: command, then option and editor (which know nothing of each other), query, catalogue and
 * terminal.
 */
@NullMarked
package org.problife.cli;

import org.jspecify.annotations.NullMarked;
