/** The sparse products in C, with BLAS for the dense steps on their blocks. */
@NullMarked
package org.nestwork.eigen.kernel;

import org.jspecify.annotations.NullMarked;
