/** What a search is given and proposes, and the rule that picks one. */
@NullMarked
package org.nestwork.search;

import org.jspecify.annotations.NullMarked;
