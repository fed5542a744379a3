/** What every layer of reading shares: buffers, limits, faults and the wording of messages. */
@NullMarked
package org.nestwork.io.base;

import org.jspecify.annotations.NullMarked;
