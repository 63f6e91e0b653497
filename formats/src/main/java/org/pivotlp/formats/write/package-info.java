/** The writers of models, and what they do to make a model fit a format. */
@NullMarked
package org.pivotlp.formats.write;

import org.jspecify.annotations.NullMarked;
