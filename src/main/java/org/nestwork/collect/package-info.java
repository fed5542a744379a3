/** Collections of primitive ids, and the limits on their size. */
@NullMarked
package org.nestwork.collect;

import org.jspecify.annotations.NullMarked;
