/**
 * Writing a model with variables, expressions and constraints; start at {@link
 * org.pivotlp.modeling.LinearProgram}.
 */
@NullMarked
package org.pivotlp.modeling;

import org.jspecify.annotations.NullMarked;
