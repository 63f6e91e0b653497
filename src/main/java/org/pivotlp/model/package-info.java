/** What goes into a solver and what comes out: models, options and solutions. */
@NullMarked
package org.pivotlp.model;

import org.jspecify.annotations.NullMarked;
