/** Parsers for tables of points and of attributes. */
@NullMarked
package org.nestwork.io.features;

import org.jspecify.annotations.NullMarked;
