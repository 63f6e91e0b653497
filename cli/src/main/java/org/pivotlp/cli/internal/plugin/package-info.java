/** Formats and solvers from outside jars. */
@NullMarked
package org.pivotlp.cli.internal.plugin;

import org.jspecify.annotations.NullMarked;
