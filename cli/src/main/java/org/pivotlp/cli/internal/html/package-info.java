/** The steps of a classroom method as a web page, with the graphical method in SVG. */
@NullMarked
package org.pivotlp.cli.internal.html;

import org.jspecify.annotations.NullMarked;
