/** The ratio tests, which end a step: Harris tolerances, long steps and bound flipping. */
@NullMarked
package org.pivotlp.simplex.ratio;

import org.jspecify.annotations.NullMarked;
