/** Turns layers and attributes into one weighted graph, by what each predicts. */
@NullMarked
package org.nestwork.method.sources;

import org.jspecify.annotations.NullMarked;
