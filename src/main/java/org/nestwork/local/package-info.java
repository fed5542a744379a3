/** Groups found by moving one node, or one group, at a time to a neighbour's group. */
@NullMarked
package org.nestwork.local;

import org.jspecify.annotations.NullMarked;
