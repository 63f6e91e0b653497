/** Random dense models and course exercises, the same for the same seed. */
@NullMarked
package org.pivotlp.classroom.generate;

import org.jspecify.annotations.NullMarked;
