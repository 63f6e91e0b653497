/** Cutting planes: a class for each family, and the rounds that add them at the root. */
@NullMarked
package org.pivotlp.integer.cuts;

import org.jspecify.annotations.NullMarked;
