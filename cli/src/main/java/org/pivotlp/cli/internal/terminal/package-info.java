/** The standard streams, and the wording of failures that nobody foresaw. */
@NullMarked
package org.pivotlp.cli.internal.terminal;

import org.jspecify.annotations.NullMarked;
