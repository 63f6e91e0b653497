package org.pivotlp.integer.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pivotlp.TestModels.INF;
import static org.pivotlp.integer.SmallPrograms.searchOf;

import org.junit.jupiter.api.Test;
import org.pivotlp.integer.SmallPrograms;
import org.pivotlp.integer.heuristics.Heuristics;
import org.pivotlp.integer.search.ReducedCostFixing;
import org.pivotlp.integer.search.Search;
import org.pivotlp.model.Model;

class TreeTest {
  @Test
  void withoutMemoryTheSearchGoesDepthFirstToTheSameOptimum() {
    Model model = SmallPrograms.knapsacks(7, 4, 14);
    for (long bytes : new long[] {0, 3000, NodeQueue.BYTES}) {
      Search search = searchOf(model);
      double optimum = -SmallPrograms.enumerate(model).objective();
      Tree.Referee referee =
          new Tree.Referee() {
            @Override
            public boolean allowsNode(double openBound) {
              assertThat(Math.min(openBound, search.incumbent.objective()))
                  .isLessThanOrEqualTo(optimum + 1e-6);
              return true;
            }

            @Override
            public boolean wantsRestart() {
              return false;
            }
          };
      assertThat(
              new Tree(
                      search,
                      new Heuristics(search, null, 0),
                      new ReducedCostFixing(search).read(),
                      referee,
                      bytes)
                  .run(-INF))
          .isTrue();
      assertThat(search.incumbent.objective()).isEqualTo(optimum);
    }
  }

  /**
   * In a whole binary tree of this depth, taking the lowest bound first would queue 65,536 nodes.
   */
  @Test
  void aFullQueueGrowsByNoMoreThanTheDepth() {
    NodeQueue queue = new NodeQueue(100 * new Node(null, null, 0, 0).bytes());
    long made = 0;
    int longest = 0;
    for (Node node = new Node(null, null, made++, 0); node != null; node = queue.take()) {
      for (int child = 0; child < 2 && node.depth < 16; child++) {
        Node next = new Node(node, null, made++, node.depth + 1);
        next.estimate = next.bound;
        queue.add(next);
      }
      longest = Math.max(longest, queue.size());
    }
    assertThat(made).isEqualTo((1 << 17) - 1);
    assertThat(longest).isBetween(100, 117);
  }
}
