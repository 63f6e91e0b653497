/** {@code pivotlp generate}: its flags, and what it prints. */
@NullMarked
package org.pivotlp.cli.internal.generate;

import org.jspecify.annotations.NullMarked;
