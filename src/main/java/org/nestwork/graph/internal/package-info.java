/** What the other packages need of the exported values, and their users do not. */
@NullMarked
package org.nestwork.graph.internal;

import org.jspecify.annotations.NullMarked;
