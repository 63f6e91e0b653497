/** {@code pivotlp verify}: its flags, and what it prints. */
@NullMarked
package org.pivotlp.cli.internal.verify;

import org.jspecify.annotations.NullMarked;
