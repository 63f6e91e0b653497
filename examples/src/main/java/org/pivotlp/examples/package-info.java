/** The programs that docs/library.md teaches from. */
@NullMarked
package org.pivotlp.examples;

import org.jspecify.annotations.NullMarked;
