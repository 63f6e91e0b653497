/** Sparse vectors and matrices, and the factorised basis {@link org.pivotlp.linalg.BasisLu}. */
@NullMarked
package org.pivotlp.linalg;

import org.jspecify.annotations.NullMarked;
