/** What all CSV writers and readers share. */
@NullMarked
package org.pivotlp.formats.csv;

import org.jspecify.annotations.NullMarked;
