/**
 * What the readers share: the text and its faults, decompression, decoding, names, numbers and
 * limits.
 */
@NullMarked
package org.pivotlp.formats.text;

import org.jspecify.annotations.NullMarked;
