/** The sparse solver on arpack-ng. */
@NullMarked
package org.nestwork.eigen.arpack;

import org.jspecify.annotations.NullMarked;
