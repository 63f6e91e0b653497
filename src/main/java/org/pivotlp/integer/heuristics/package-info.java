/** Ways to find good points early: a class for each heuristic, and their schedule. */
@NullMarked
package org.pivotlp.integer.heuristics;

import org.jspecify.annotations.NullMarked;
