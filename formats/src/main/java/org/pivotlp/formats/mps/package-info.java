/** The MPS format, free and fixed. */
@NullMarked
package org.pivotlp.formats.mps;

import org.jspecify.annotations.NullMarked;
