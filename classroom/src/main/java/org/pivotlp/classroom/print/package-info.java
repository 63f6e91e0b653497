/** The steps of a classroom method as text, as JSON and as a web page. */
@NullMarked
package org.pivotlp.classroom.print;

import org.jspecify.annotations.NullMarked;
