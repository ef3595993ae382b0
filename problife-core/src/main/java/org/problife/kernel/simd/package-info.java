/**
 * Kernels on the Vector API. They are loaded by name, and only where the JVM has it.
 *
 * <p>Their loops are written out in full on purpose. A vector that crosses a call which C2 doesn't
 * inline is allocated on the heap, and the kernel runs five times slower. They use only members
 * that JDK 17 and 25 both have.
 */
@NullMarked
package org.problife.kernel.simd;

import org.jspecify.annotations.NullMarked;
