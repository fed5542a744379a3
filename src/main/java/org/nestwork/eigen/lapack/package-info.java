/** The dense solver on LAPACKE and CBLAS. */
@NullMarked
package org.nestwork.eigen.lapack;

import org.jspecify.annotations.NullMarked;
