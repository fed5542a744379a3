/** The coarser levels above the finest partition. */
@NullMarked
package org.nestwork.levels;

import org.jspecify.annotations.NullMarked;
