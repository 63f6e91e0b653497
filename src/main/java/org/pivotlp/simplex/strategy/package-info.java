/** Which method a program gets: primal, dual, both side by side, sifting or dualisation. */
@NullMarked
package org.pivotlp.simplex.strategy;

import org.jspecify.annotations.NullMarked;
