/** Seeded k-means. */
@NullMarked
package org.nestwork.kmeans;

import org.jspecify.annotations.NullMarked;
