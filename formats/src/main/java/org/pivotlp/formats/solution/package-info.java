/** Solution files: .csv, .json and .sol. */
@NullMarked
package org.pivotlp.formats.solution;

import org.jspecify.annotations.NullMarked;
