/**
 * The plain arrays that the stages of a solve hand to each other, and the limits that they share.
 */
@NullMarked
package org.pivotlp.program;

import org.jspecify.annotations.NullMarked;
