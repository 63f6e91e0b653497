/** Small integer programs for {@code stress}, and their answers by enumeration. */
@NullMarked
package org.pivotlp.verification.internal.stress.integer;

import org.jspecify.annotations.NullMarked;
