/**
 * The quantities that both drivers work on. Each class owns one, updates it at a pivot and can
 * rebuild it.
 */
@NullMarked
package org.pivotlp.simplex.state;

import org.jspecify.annotations.NullMarked;
