/** Sparse linear algebra modulo a large prime, which is exact and as cheap as floating point. */
@NullMarked
package org.pivotlp.certificate.modular;

import org.jspecify.annotations.NullMarked;
