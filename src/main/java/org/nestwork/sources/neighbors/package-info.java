/** Work on tables of features: the nearest neighbours of each row, and the traits of groups. */
@NullMarked
package org.nestwork.sources.neighbors;

import org.jspecify.annotations.NullMarked;
