/** Finds and opens the system's native libraries. */
@NullMarked
package org.nestwork.eigen.loader;

import org.jspecify.annotations.NullMarked;
