/** The course format: c, A and b as MATLAB prints them or takes them. */
@NullMarked
package org.pivotlp.formats.course;

import org.jspecify.annotations.NullMarked;
