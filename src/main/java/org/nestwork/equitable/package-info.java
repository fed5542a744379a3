/** The paper's theory of quotient graphs and equitable partitions. */
@NullMarked
package org.nestwork.equitable;

import org.jspecify.annotations.NullMarked;
