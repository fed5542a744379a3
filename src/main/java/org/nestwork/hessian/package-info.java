/** The Bethe Hessian as an operator, and where its bulk ends. */
@NullMarked
package org.nestwork.hessian;

import org.jspecify.annotations.NullMarked;
