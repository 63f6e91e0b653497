/** The one way to write a file: beside its target, then moved into place. */
@NullMarked
package org.pivotlp.formats.io;

import org.jspecify.annotations.NullMarked;
