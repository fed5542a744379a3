/** The solvers in plain Java, which share no state. */
@NullMarked
package org.nestwork.eigen.pure;

import org.jspecify.annotations.NullMarked;
