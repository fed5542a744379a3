/** Finds the eigenpairs outside a spectrum's bulk, and chooses the solvers that do it. */
@NullMarked
package org.nestwork.eigen;

import org.jspecify.annotations.NullMarked;
