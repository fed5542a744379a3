/** Divides and joins groups until they are within a limit on size. */
@NullMarked
package org.nestwork.sizing;

import org.jspecify.annotations.NullMarked;
