/** {@code pivotlp check}: its flags, and what it prints. */
@NullMarked
package org.pivotlp.cli.internal.check;

import org.jspecify.annotations.NullMarked;
