/** Files to graphs, and hierarchies to files. */
@NullMarked
package org.nestwork.io;

import org.jspecify.annotations.NullMarked;
