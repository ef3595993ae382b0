/**
 * The three streams, and how grids, numbers and progress look on them. Read {@code Console}, then
 * {@code Screen} and {@code TerminalPicture}.
 */
@NullMarked
package org.problife.cli.terminal;

import org.jspecify.annotations.NullMarked;
