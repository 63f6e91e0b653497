/** The interior-point method, and the crossover from its solution to a basis. */
@NullMarked
package org.pivotlp.barrier;

import org.jspecify.annotations.NullMarked;
