/** Counts and ranges that describe a model. Not promised to users. */
@NullMarked
package org.pivotlp.formats.describe;

import org.jspecify.annotations.NullMarked;
