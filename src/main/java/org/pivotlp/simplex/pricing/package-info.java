/** Pricing: which column enters in the primal method, and which row leaves in the dual. */
@NullMarked
package org.pivotlp.simplex.pricing;

import org.jspecify.annotations.NullMarked;
