/**
 * Iterative refinement: the values and duals of a basis in twice the precision, and the pivots that
 * they call for.
 */
@NullMarked
package org.pivotlp.refine;

import org.jspecify.annotations.NullMarked;
