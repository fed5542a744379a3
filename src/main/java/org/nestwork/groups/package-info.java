/** What is done with finished groups: their links, merges and cuts, limits on size, and placing a node. */
@NullMarked
package org.nestwork.groups;

import org.jspecify.annotations.NullMarked;
