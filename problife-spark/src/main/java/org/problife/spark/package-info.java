/** Ensembles and sweeps on Apache Spark. Start at {@link org.problife.spark.Cluster}. */
@NullMarked
package org.problife.spark;

import org.jspecify.annotations.NullMarked;
