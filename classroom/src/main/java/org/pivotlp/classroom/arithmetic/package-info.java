/** Fractions and floating point behind one interface, each with its inverse of the basis. */
@NullMarked
package org.pivotlp.classroom.arithmetic;

import org.jspecify.annotations.NullMarked;
