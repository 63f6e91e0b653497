/** The graphical method for a model in two variables, as SVG. */
@NullMarked
package org.pivotlp.classroom.plot;

import org.jspecify.annotations.NullMarked;
