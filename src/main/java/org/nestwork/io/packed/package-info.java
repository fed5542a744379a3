/** Archives, and the binary tables of Parquet, xlsx and NumPy, as plain bytes or CSV. */
@NullMarked
package org.nestwork.io.packed;

import org.jspecify.annotations.NullMarked;
