/**
 * Numbers, names and errors made safe and plain for a terminal, JSON or markup. Not promised to
 * users.
 */
@NullMarked
package org.pivotlp.formats.display;

import org.jspecify.annotations.NullMarked;
