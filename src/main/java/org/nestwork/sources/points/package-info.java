/** Prepares a table of points for measuring distances, and finds the valleys of its density. */
@NullMarked
package org.nestwork.sources.points;

import org.jspecify.annotations.NullMarked;
