/** Changes that make a program easier to solve, each with its undo. */
@NullMarked
package org.pivotlp.presolve;

import org.jspecify.annotations.NullMarked;
