/** Nestwork on Apache Spark. Start at {@link org.nestwork.spark.SparkDetector}. */
@NullMarked
package org.nestwork.spark;

import org.jspecify.annotations.NullMarked;
