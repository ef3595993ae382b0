/** JMH benchmarks. docs/performance.md says how to run them. */
@NullMarked
package org.problife.bench;

import org.jspecify.annotations.NullMarked;
