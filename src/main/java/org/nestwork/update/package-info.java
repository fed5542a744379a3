/** Carries a result over to a graph that has changed, and keeps the ids of its groups. */
@NullMarked
package org.nestwork.update;

import org.jspecify.annotations.NullMarked;
