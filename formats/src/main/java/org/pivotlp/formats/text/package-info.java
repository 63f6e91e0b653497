/** What the readers share: decompression, decoding, names, numbers and limits. */
@NullMarked
package org.pivotlp.formats.text;

import org.jspecify.annotations.NullMarked;
