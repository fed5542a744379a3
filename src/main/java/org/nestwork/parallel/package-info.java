/** Threads, interruption and progress. */
@NullMarked
package org.nestwork.parallel;

import org.jspecify.annotations.NullMarked;
