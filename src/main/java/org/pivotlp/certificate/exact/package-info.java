/**
 * Linear programs in rational arithmetic. {@link org.pivotlp.certificate.exact.ExactCheck} alone
 * decides what is proved; the rest only looks for a certificate to give it.
 */
@NullMarked
package org.pivotlp.certificate.exact;

import org.jspecify.annotations.NullMarked;
