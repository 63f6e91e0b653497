/** The search tree: its nodes, their order, and the choice of a column to branch on. */
@NullMarked
package org.pivotlp.integer.tree;

import org.jspecify.annotations.NullMarked;
