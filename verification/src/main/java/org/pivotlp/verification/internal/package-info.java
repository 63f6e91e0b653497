/** Runs the solvers over problems for the command line. Not promised to users. */
@NullMarked
package org.pivotlp.verification.internal;

import org.jspecify.annotations.NullMarked;
