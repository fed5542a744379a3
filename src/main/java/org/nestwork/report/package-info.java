/** Pictures of a hierarchy: an SVG figure, and an HTML report that works offline. */
@NullMarked
package org.nestwork.report;

import org.jspecify.annotations.NullMarked;
