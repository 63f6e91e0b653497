/** What a command is, and the ways in which it can end. */
@NullMarked
package org.pivotlp.cli.internal.command;

import org.jspecify.annotations.NullMarked;
