/**
 * What any job needs of the JVM: threads ({@code WorkerTeam}), one way to stop ({@code
 * Cancellation}), one judge of what fits ({@code Memory}, and {@code Budget} for work whose size
 * shows only as it goes), and the checks on arguments.
 */
@NullMarked
package org.problife.kernel.runtime;

import org.jspecify.annotations.NullMarked;
