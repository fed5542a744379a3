/** Lays a hierarchy out as nested circles. */
@NullMarked
package org.nestwork.report.atlas;

import org.jspecify.annotations.NullMarked;
