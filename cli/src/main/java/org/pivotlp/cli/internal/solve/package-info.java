/** {@code pivotlp solve}: its flags, and what it prints. */
@NullMarked
package org.pivotlp.cli.internal.solve;

import org.jspecify.annotations.NullMarked;
