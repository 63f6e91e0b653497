/** Verifies many files side by side, into reports. Not promised to users. */
@NullMarked
package org.pivotlp.verification.internal.batch;

import org.jspecify.annotations.NullMarked;
