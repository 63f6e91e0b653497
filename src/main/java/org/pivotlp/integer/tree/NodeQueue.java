package org.pivotlp.integer.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.pivotlp.integer.search.Incumbent;

/**
 * The nodes that wait. They are taken by their estimate, which finds points, in turns with their
 * bound, which proves them. Once they fill their memory the newest is taken: depth first, the queue
 * grows by no more than the tree is deep.
 */
final class NodeQueue {
  /** The memory for the nodes, or a quarter of the JVM's largest heap if that is less. */
  static final long BYTES = Math.min(1L << 29, Runtime.getRuntime().maxMemory() / 4);

  /** One node in so many is taken by its estimate. */
  private static final int ESTIMATE_EVERY = 2;

  private final long bytesAllowed;
  private final TreeSet<Node> byBound =
      new TreeSet<>((first, second) -> order(first.bound, second.bound, first, second));
  private final TreeSet<Node> byEstimate =
      new TreeSet<>((first, second) -> order(first.estimate, second.estimate, first, second));

  /** The nodes that came while the memory was full. */
  private final Deque<Node> overflow = new ArrayDeque<>();

  private long bytes;
  private long taken;

  NodeQueue(long bytesAllowed) {
    this.bytesAllowed = bytesAllowed;
  }

  /** Returns whether a waiting node may hold a basis: the first half of the memory is for that. */
  boolean hasRoomForBasis() {
    return bytes < bytesAllowed / 2;
  }

  boolean isFull() {
    return bytes >= bytesAllowed;
  }

  void add(Node node) {
    if (isFull() || !overflow.isEmpty()) {
      overflow.push(node);
    } else {
      byBound.add(node);
      byEstimate.add(node);
      bytes += node.bytes();
    }
  }

  /** Returns the next node, or null. */
  @Nullable Node take() {
    if (!overflow.isEmpty() || byBound.isEmpty()) {
      return overflow.poll();
    }
    Node node = ++taken % ESTIMATE_EVERY == 0 ? byEstimate.first() : byBound.first();
    remove(node);
    return node;
  }

  double lowestBound() {
    double lowest = byBound.isEmpty() ? Double.POSITIVE_INFINITY : byBound.first().bound;
    for (Node node : overflow) {
      lowest = Math.min(lowest, node.bound);
    }
    return lowest;
  }

  /** Frees the nodes that the best point rules out. */
  void prune(Incumbent incumbent) {
    while (!byBound.isEmpty() && incumbent.prunes(byBound.last().bound)) {
      remove(byBound.last());
    }
  }

  int size() {
    return byBound.size() + overflow.size();
  }

  private void remove(Node node) {
    byBound.remove(node);
    byEstimate.remove(node);
    bytes -= node.bytes();
  }

  private static int order(double key, double otherKey, Node node, Node other) {
    return key < otherKey ? -1 : key > otherKey ? 1 : Long.compare(other.number, node.number);
  }
}
