/**
 * A class for each command. Read {@code Subcommand}, then {@code GridCommand}, which evolve, sample
 * and exact share.
 */
@NullMarked
package org.problife.cli.command;

import org.jspecify.annotations.NullMarked;
