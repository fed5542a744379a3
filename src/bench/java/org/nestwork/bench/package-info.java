/** The tools of {@code bin/bench}, which measure the library and write the figures into its docs. */
@NullMarked
package org.nestwork.bench;

import org.jspecify.annotations.NullMarked;
