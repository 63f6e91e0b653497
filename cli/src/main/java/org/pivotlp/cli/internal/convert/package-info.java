/** {@code pivotlp convert}: its flags, and what it prints. */
@NullMarked
package org.pivotlp.cli.internal.convert;

import org.jspecify.annotations.NullMarked;
