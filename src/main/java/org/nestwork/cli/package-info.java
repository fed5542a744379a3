/** The command line: arguments in, library calls, messages out. */
@NullMarked
package org.nestwork.cli;

import org.jspecify.annotations.NullMarked;
