/** Reads solution files, ours and those of other solvers. */
@NullMarked
package org.pivotlp.formats.solution;

import org.jspecify.annotations.NullMarked;
