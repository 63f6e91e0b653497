/** Cross-checks one solver against another, by default OR-Tools GLOP. */
@NullMarked
package org.pivotlp.verification;

import org.jspecify.annotations.NullMarked;
