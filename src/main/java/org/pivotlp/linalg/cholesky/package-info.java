/**
 * Sparse symmetric factorisation: the ordering, the symbolic phase and the supernodal numeric one.
 */
@NullMarked
package org.pivotlp.linalg.cholesky;

import org.jspecify.annotations.NullMarked;
