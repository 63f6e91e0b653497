/** Names and checks the files of a batch, and converts models into them. Not promised to users. */
@NullMarked
package org.pivotlp.formats.output;

import org.jspecify.annotations.NullMarked;
