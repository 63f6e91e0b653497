/** ojAlgo as a solver that {@code ServiceLoader} finds. Not for use by name. */
@NullMarked
package org.pivotlp.ojalgo.internal;

import org.jspecify.annotations.NullMarked;
