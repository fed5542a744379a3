/** Picks the native or the Java form of each inner loop. */
@NullMarked
package org.nestwork.backend;

import org.jspecify.annotations.NullMarked;
