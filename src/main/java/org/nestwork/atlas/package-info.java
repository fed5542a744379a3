/** Lays a hierarchy out as nested circles. */
@NullMarked
package org.nestwork.atlas;

import org.jspecify.annotations.NullMarked;
