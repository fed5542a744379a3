/** The passes over blocks of rows that local moves are made of, and their form in Java. */
@NullMarked
package org.nestwork.passes;

import org.jspecify.annotations.NullMarked;
