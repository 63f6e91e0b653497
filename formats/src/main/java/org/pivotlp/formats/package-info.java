/**
 * Reads and writes models, solutions and bases; start at {@link org.pivotlp.formats.Models}.
 *
 * <p>The parsers and writers in the packages below know nothing of this one. Each built-in {@link
 * org.pivotlp.formats.Format} is an adapter here, which restates their results and their faults in
 * the exported types.
 */
@NullMarked
package org.pivotlp.formats;

import org.jspecify.annotations.NullMarked;
