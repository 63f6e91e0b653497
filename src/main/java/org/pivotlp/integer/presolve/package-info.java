/** What integrality lets one tighten before the search, in turns with the linear presolve. */
@NullMarked
package org.pivotlp.integer.presolve;

import org.jspecify.annotations.NullMarked;
