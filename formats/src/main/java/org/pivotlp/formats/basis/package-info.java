/** The MPS basis format. */
@NullMarked
package org.pivotlp.formats.basis;

import org.jspecify.annotations.NullMarked;
