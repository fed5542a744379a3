/** What a solver is given and what it returns. */
@NullMarked
package org.nestwork.eigen.spi;

import org.jspecify.annotations.NullMarked;
