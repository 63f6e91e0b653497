/** Searches for wrong answers on models whose answer is known. Not promised to users. */
@NullMarked
package org.pivotlp.verification.internal.stress;

import org.jspecify.annotations.NullMarked;
