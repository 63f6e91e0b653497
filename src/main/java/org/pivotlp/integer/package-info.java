/** Branch and cut: presolve, rounds of cuts at the root, and the search tree. */
@NullMarked
package org.pivotlp.integer;

import org.jspecify.annotations.NullMarked;
