/** Lets an ojAlgo program solve its linear programs with PivotLP. */
@NullMarked
package org.pivotlp.ojalgo;

import org.jspecify.annotations.NullMarked;
