/** Runs a model through OR-Tools' native MPSolver. Not promised to users. */
@NullMarked
package org.pivotlp.verification.internal.mpsolver;

import org.jspecify.annotations.NullMarked;
