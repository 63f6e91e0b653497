/** The LP language of lp_solve, which is another language than CPLEX LP. */
@NullMarked
package org.pivotlp.formats.lpsolve;

import org.jspecify.annotations.NullMarked;
