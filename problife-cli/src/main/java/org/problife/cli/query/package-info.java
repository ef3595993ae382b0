/**
 * The one path from a question to an answer, for the commands and the editor alike. Read {@code
 * Question}, {@code Method} and {@code Answer}, then {@code Dynamics}.
 */
@NullMarked
package org.problife.cli.query;

import org.jspecify.annotations.NullMarked;
