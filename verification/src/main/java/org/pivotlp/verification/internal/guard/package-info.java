/** Keeps a batch going when a solver crashes. Loads nothing of OR-Tools. Not promised to users. */
@NullMarked
package org.pivotlp.verification.internal.guard;

import org.jspecify.annotations.NullMarked;
