/** Typed flags, and the groups of flags that several commands share. */
@NullMarked
package org.pivotlp.cli.internal.flags;

import org.jspecify.annotations.NullMarked;
