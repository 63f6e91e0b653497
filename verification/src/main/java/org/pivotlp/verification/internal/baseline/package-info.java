/** Compares a verification run with the CSV reports of an earlier one. Not promised to users. */
@NullMarked
package org.pivotlp.verification.internal.baseline;

import org.jspecify.annotations.NullMarked;
