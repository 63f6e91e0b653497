/** Holds all modules to the layering that docs/architecture.md describes. */
@NullMarked
package org.pivotlp.architecture;

import org.jspecify.annotations.NullMarked;
