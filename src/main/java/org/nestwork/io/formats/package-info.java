/** A parser for each graph format, and the sinks that turn what they find into a graph. */
@NullMarked
package org.nestwork.io.formats;

import org.jspecify.annotations.NullMarked;
