/** The only code that touches OR-Tools. Not promised to users. */
@NullMarked
package org.pivotlp.verification.internal.ortools;

import org.jspecify.annotations.NullMarked;
