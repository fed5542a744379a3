/** Picks, nests and assembles the levels, whichever search proposed them. */
@NullMarked
package org.nestwork.levels;

import org.jspecify.annotations.NullMarked;
