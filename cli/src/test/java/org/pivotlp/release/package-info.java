/** Holds today's product to what each release offered; see release/README.md in the resources. */
@NullMarked
package org.pivotlp.release;

import org.jspecify.annotations.NullMarked;
