package org.pivotlp.integer.tree;

import org.jspecify.annotations.Nullable;
import org.pivotlp.integer.problem.BoundChanges;
import org.pivotlp.integer.problem.Domain;
import org.pivotlp.simplex.SavedBasis;

/**
 * A part of the search: its parent's, with one bound tightened by a branch and others deduced
 * there.
 */
final class Node {
  /** What a JVM needs for a node and its places in the queue. */
  private static final int OWN_BYTES = 200;

  /** The bound that a branch sets, and the relaxation's value that it cuts off. */
  record Branch(int column, boolean up, double bound, double value) {}

  final @Nullable Node parent;
  final @Nullable Branch branch;
  final int depth;

  /** Counts the nodes as they are made, and breaks ties in their order. */
  final long number;

  /** No point here has a lower objective. */
  double bound;

  /** What the best point here is guessed to have. */
  double estimate;

  /** The objective of the parent's relaxation; NaN if the branch's gain is already on record. */
  double parentObjective = Double.NaN;

  /** The parent's basis, while the node waits and if there was room to keep it. */
  @Nullable SavedBasis basis;

  /** The length of the domain's trail before this node's bounds, while it is on the active path. */
  int mark;

  /** Once the node is split: its branch, and all that was deduced from it. */
  @Nullable BoundChanges changes;

  Node(@Nullable Node parent, @Nullable Branch branch, long number, double bound) {
    this.parent = parent;
    this.branch = branch;
    this.number = number;
    this.bound = bound;
    depth = parent == null ? 0 : parent.depth + 1;
  }

  /** Tightens a domain that is the parent's, and returns false if no point is left. */
  boolean applyTo(Domain domain) {
    if (changes != null) {
      return domain.replay(changes);
    }
    if (branch != null) {
      domain.tighten(branch.column, !branch.up, branch.bound);
    }
    return domain.propagate();
  }

  /** Returns about how much memory stays taken while this node waits: its own and its parent's. */
  long bytes() {
    long deduced = parent == null || parent.changes == null ? 0 : parent.changes.bytes();
    return 2L * OWN_BYTES + deduced + (basis == null ? 0 : basis.bytes());
  }
}
