/** What keeps a degenerate program moving: perturbation, and Bland's rule as the last resort. */
@NullMarked
package org.pivotlp.simplex.degeneracy;

import org.jspecify.annotations.NullMarked;
