/** Finds model files and reads the wanted problems from them. Not promised to users. */
@NullMarked
package org.pivotlp.formats.input;

import org.jspecify.annotations.NullMarked;
