/** What the parts of a search share: the linear relaxation, the best point and the pseudocosts. */
@NullMarked
package org.pivotlp.integer.search;

import org.jspecify.annotations.NullMarked;
