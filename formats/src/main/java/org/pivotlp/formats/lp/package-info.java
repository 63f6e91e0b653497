/** The CPLEX LP format. */
@NullMarked
package org.pivotlp.formats.lp;

import org.jspecify.annotations.NullMarked;
