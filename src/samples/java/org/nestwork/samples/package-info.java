/** Seeded graphs whose right answer is known, for the tests and the benchmarks. They are not in the library. */
@NullMarked
package org.nestwork.samples;

import org.jspecify.annotations.NullMarked;
