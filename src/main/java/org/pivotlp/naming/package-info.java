/** Typing slips, and the names that someone may have meant. */
@NullMarked
package org.pivotlp.naming;

import org.jspecify.annotations.NullMarked;
