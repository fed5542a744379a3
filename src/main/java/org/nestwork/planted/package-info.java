/** Random graphs with a known hierarchy, to test a method against. */
@NullMarked
package org.nestwork.planted;

import org.jspecify.annotations.NullMarked;
