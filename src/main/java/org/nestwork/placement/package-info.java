/** The block model that places a new node by its neighbours. */
@NullMarked
package org.nestwork.placement;

import org.jspecify.annotations.NullMarked;
