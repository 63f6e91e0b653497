/** {@code pivotlp explain}: its flags, and what it prints. */
@NullMarked
package org.pivotlp.cli.internal.explain;

import org.jspecify.annotations.NullMarked;
