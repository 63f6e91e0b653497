/** Has the exact proof say which of two answers is right. Not promised to users. */
@NullMarked
package org.pivotlp.verification.internal.proof;

import org.jspecify.annotations.NullMarked;
