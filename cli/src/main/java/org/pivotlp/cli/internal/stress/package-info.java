/** {@code pivotlp stress}: its flags, and what it prints. */
@NullMarked
package org.pivotlp.cli.internal.stress;

import org.jspecify.annotations.NullMarked;
