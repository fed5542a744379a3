/** The tree of merges above the finest groups, and its cuts. */
@NullMarked
package org.nestwork.tree;

import org.jspecify.annotations.NullMarked;
