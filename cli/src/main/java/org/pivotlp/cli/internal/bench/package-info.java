/** {@code pivotlp bench}: its flags, and what it prints. */
@NullMarked
package org.pivotlp.cli.internal.bench;

import org.jspecify.annotations.NullMarked;
