/**
 * Generates the models that people write by hand, with the flaws that they have. The shares and
 * ranges here only shape the mix: no answer depends on them, but to change one changes which model
 * a seed gives. Not promised to users.
 */
@NullMarked
package org.pivotlp.verification.internal.stress.everyday;

import org.jspecify.annotations.NullMarked;
