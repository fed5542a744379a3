/** The layouts of stored results: CSV, JSON, GraphML and Newick. */
@NullMarked
package org.nestwork.io.results;

import org.jspecify.annotations.NullMarked;
