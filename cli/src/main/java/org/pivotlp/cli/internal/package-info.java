/** The command line: it parses flags, calls the library and prints. Not an API. */
@NullMarked
package org.pivotlp.cli.internal;

import org.jspecify.annotations.NullMarked;
