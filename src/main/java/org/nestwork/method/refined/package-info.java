/** The default method. */
@NullMarked
package org.nestwork.method.refined;

import org.jspecify.annotations.NullMarked;
