/** An integer program, the bounds of its columns during a search, and what they imply. */
@NullMarked
package org.pivotlp.integer.problem;

import org.jspecify.annotations.NullMarked;
