/** SVG and HTML from templates, and plots with axes. */
@NullMarked
package org.nestwork.report.svg;

import org.jspecify.annotations.NullMarked;
