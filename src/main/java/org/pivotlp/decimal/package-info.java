/** The decimal that a double stands for, on which written files and exact proofs must agree. */
@NullMarked
package org.pivotlp.decimal;

import org.jspecify.annotations.NullMarked;
