/** All that touches foreign memory or functions. The rest of the library enters through {@link org.nestwork.ffm.Natives}. */
@NullMarked
package org.nestwork.ffm;

import org.jspecify.annotations.NullMarked;
