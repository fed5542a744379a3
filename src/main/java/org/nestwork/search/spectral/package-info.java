/** Candidates from eigenvectors and the degree-corrected block model. */
@NullMarked
package org.nestwork.search.spectral;

import org.jspecify.annotations.NullMarked;
