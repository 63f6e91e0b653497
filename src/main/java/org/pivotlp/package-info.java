/** The solver's entry point, {@link org.pivotlp.SimplexSolver}. */
@NullMarked
package org.pivotlp;

import org.jspecify.annotations.NullMarked;
