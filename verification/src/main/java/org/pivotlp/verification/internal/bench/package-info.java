/** Times solvers side by side. Not promised to users. */
@NullMarked
package org.pivotlp.verification.internal.bench;

import org.jspecify.annotations.NullMarked;
