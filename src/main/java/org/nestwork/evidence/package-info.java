/** What speaks for a partition: whether repeats find it again, and whether it predicts the edges that they left out. */
@NullMarked
package org.nestwork.evidence;

import org.jspecify.annotations.NullMarked;
