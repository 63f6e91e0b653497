/** Reads models from files and streams; start at {@link org.pivotlp.formats.Models}. */
@NullMarked
package org.pivotlp.formats;

import org.jspecify.annotations.NullMarked;
