/** {@code pivotlp info}: its flags, and what it prints. */
@NullMarked
package org.pivotlp.cli.internal.info;

import org.jspecify.annotations.NullMarked;
