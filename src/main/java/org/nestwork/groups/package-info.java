/** The finest partition. */
@NullMarked
package org.nestwork.groups;

import org.jspecify.annotations.NullMarked;
