package org.pivotlp.integer.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.pivotlp.integer.problem.Domain;

/** The nodes from the root to the current one, whose bounds the domain holds. */
final class ActivePath {
  private final Domain domain;

  /** Without the root, whose bounds are never undone. */
  private final List<Node> nodes = new ArrayList<>();

  private final Deque<Node> toApply = new ArrayDeque<>();

  ActivePath(Domain domain) {
    this.domain = domain;
  }

  /**
   * Undoes what a node does not share with the path and applies the rest. False if no point is
   * left.
   */
  boolean moveTo(Node target) {
    Node shared = target;
    toApply.clear();
    while (shared.parent != null
        && (shared.depth > nodes.size() || nodes.get(shared.depth - 1) != shared)) {
      toApply.push(shared);
      shared = shared.parent;
    }
    cutTo(shared.depth);
    for (Node node : toApply) {
      node.mark = domain.mark();
      nodes.add(node);
      if (!node.applyTo(domain)) {
        cutTo(node.depth - 1);
        return false;
      }
    }
    return true;
  }

  /** Goes back to the node at a depth. */
  void cutTo(int depth) {
    if (depth < nodes.size()) {
      domain.undo(nodes.get(depth).mark);
      nodes.subList(depth, nodes.size()).clear();
    }
  }
}
