/** What a method is given and what it returns. */
@NullMarked
package org.nestwork.method;

import org.jspecify.annotations.NullMarked;
