/** Published answers, read from a folder's expected.csv. Not promised to users. */
@NullMarked
package org.pivotlp.verification.internal.expected;

import org.jspecify.annotations.NullMarked;
