/** Delimited text: rows, fields, headers and the choice of columns. */
@NullMarked
package org.nestwork.io.tables;

import org.jspecify.annotations.NullMarked;
