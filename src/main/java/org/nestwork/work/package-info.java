/** What every stage of a run needs: threads, interruption, seeds, limits and safe file output. */
@NullMarked
package org.nestwork.work;

import org.jspecify.annotations.NullMarked;
