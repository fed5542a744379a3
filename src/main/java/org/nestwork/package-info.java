/** The front door: {@link org.nestwork.HierarchyDetector} and its settings. */
@NullMarked
package org.nestwork;

import org.jspecify.annotations.NullMarked;
