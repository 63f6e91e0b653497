/** Writes solution files: .csv, .json and .sol. */
@NullMarked
package org.pivotlp.formats.write.solution;

import org.jspecify.annotations.NullMarked;
