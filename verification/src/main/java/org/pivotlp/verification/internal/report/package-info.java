/** The rows of a verification run and the files that keep them. Not promised to users. */
@NullMarked
package org.pivotlp.verification.internal.report;

import org.jspecify.annotations.NullMarked;
