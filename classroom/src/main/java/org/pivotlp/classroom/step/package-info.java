/** What a classroom method reports: the methods make steps, and the printers only read them. */
@NullMarked
package org.pivotlp.classroom.step;

import org.jspecify.annotations.NullMarked;
