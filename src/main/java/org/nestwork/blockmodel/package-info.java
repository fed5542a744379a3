/** Edge counts between groups, and the likelihood of the degree-corrected block model. */
@NullMarked
package org.nestwork.blockmodel;

import org.jspecify.annotations.NullMarked;
