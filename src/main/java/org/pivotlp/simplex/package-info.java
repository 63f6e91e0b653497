/** The bounded-variable revised simplex method, primal and dual. */
@NullMarked
package org.pivotlp.simplex;

import org.jspecify.annotations.NullMarked;
