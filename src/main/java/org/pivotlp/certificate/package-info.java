/** Checks of an answer against the original model, sharing no code with the simplex method. */
@NullMarked
package org.pivotlp.certificate;

import org.jspecify.annotations.NullMarked;
