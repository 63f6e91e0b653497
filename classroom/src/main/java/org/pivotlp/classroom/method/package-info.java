/**
 * The dense methods of the classroom. They share one standard form, and report what they do as a
 * stream of steps.
 */
@NullMarked
package org.pivotlp.classroom.method;

import org.jspecify.annotations.NullMarked;
