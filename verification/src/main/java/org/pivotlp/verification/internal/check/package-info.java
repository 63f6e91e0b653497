/** Judges what a solution file claims. Not promised to users. */
@NullMarked
package org.pivotlp.verification.internal.check;

import org.jspecify.annotations.NullMarked;
