/** Bytes to text, and text to files. */
@NullMarked
package org.nestwork.io.text;

import org.jspecify.annotations.NullMarked;
