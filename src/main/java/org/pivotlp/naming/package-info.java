/** What is said of a name that a model does not have. */
@NullMarked
package org.pivotlp.naming;

import org.jspecify.annotations.NullMarked;
