/**
 * The dense methods of the classroom. They share one {@link org.pivotlp.textbook.StandardForm} and
 * report what they do as a stream of {@link org.pivotlp.textbook.Step}s. Not for library users.
 */
@NullMarked
package org.pivotlp.textbook;

import org.jspecify.annotations.NullMarked;
