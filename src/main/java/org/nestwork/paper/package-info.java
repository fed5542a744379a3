/** Algorithms 1 to 5 of Schaub, Li and Peel (2023). */
@NullMarked
package org.nestwork.paper;

import org.jspecify.annotations.NullMarked;
