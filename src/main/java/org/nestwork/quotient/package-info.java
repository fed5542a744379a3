/** The weights between groups: the one matrix that affinities, block models and merge trees are made of. */
@NullMarked
package org.nestwork.quotient;

import org.jspecify.annotations.NullMarked;
