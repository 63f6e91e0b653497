/** What OR-Tools offers beside GLOP: CLP, HiGHS and an MPS reader. Not promised to users. */
@NullMarked
package org.pivotlp.verification.internal.ortools;

import org.jspecify.annotations.NullMarked;
