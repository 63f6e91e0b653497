package org.pivotlp.integer.cuts;

import java.util.List;
import org.pivotlp.integer.problem.Domain;
import org.pivotlp.integer.problem.Implication;
import org.pivotlp.integer.problem.IntList;
import org.pivotlp.integer.problem.IntegerProgram;
import org.pivotlp.integer.problem.LeastActivity;
import org.pivotlp.linalg.MinHeap;
import org.pivotlp.linalg.SparseMatrix;

/**
 * Which values of binary columns exclude each other, held as cliques (Atamturk, Nemhauser and
 * Savelsbergh 2000). A <i>literal</i> is twice a column, plus one if it stands for the value 1.
 */
final class ConflictGraph {
  /** Outside its row's clique, a literal's conflicts are listed one by one up to this many. */
  private static final int MOST_PAIRS_PER_ROW = 200;

  private final Domain domain;
  private final IntList start = new IntList();
  private final IntList literals = new IntList();

  /** A column for each clique, with its literals as the rows; and the transpose. */
  final SparseMatrix cliques;

  final SparseMatrix cliquesOfLiteral;

  ConflictGraph(IntegerProgram problem, Domain domain, List<Implication> implications) {
    this.domain = domain;
    start.add(0);
    LeastActivity least = new LeastActivity();
    for (int row = 0; row < problem.rowCount; row++) {
      for (int sign = 1; sign >= -1; sign -= 2) {
        double side = sign > 0 ? problem.rowUpper(row) : -problem.rowLower(row);
        if (Double.isFinite(side)
            && least.of(problem.rows, problem.rows.value, row, sign, domain.lower, domain.upper)
                    .infiniteCount
                == 0) {
          addConflictsOf(problem.rows, row, sign, side - least.sum + least.tolerance(side));
        }
      }
    }
    for (Implication each : implications) {
      if (isZeroOne(each.binary()) && isZeroOne(each.column())) {
        addPair(
            2 * each.binary() + (int) each.value(), 2 * each.column() + (each.isUpper() ? 1 : 0));
      }
    }
    cliques =
        new SparseMatrix(
            2 * problem.columnCount,
            start.toArray(),
            literals.toArray(),
            new double[literals.size()]);
    cliquesOfLiteral = cliques.transpose();
  }

  /** Two literals conflict if together they take more than the row's room. */
  private void addConflictsOf(SparseMatrix rows, int row, int sign, double room) {
    int first = rows.start[row];
    MinHeap heaviest = new MinHeap(rows.start[row + 1] - first);
    for (int entry = first; entry < rows.start[row + 1]; entry++) {
      if (isZeroOne(rows.index[entry])) {
        heaviest.add(entry, -Math.abs(rows.value[entry]));
      }
    }
    heaviest.order();
    IntList clique = new IntList();
    while (!heaviest.isEmpty()
        && (clique.isEmpty()
            || Math.abs(rows.value[clique.get(clique.size() - 1)]) - heaviest.leastKey() > room)) {
      clique.add(heaviest.removeLeast());
    }
    if (clique.size() < 2) {
      return;
    }
    for (int k = 0; k < clique.size(); k++) {
      literals.add(literalOf(rows, clique.get(k), sign));
    }
    start.add(literals.size());
    for (int pairs = 0; !heaviest.isEmpty() && pairs < MOST_PAIRS_PER_ROW; pairs++) {
      int entry = heaviest.removeLeast();
      for (int k = 0;
          k < clique.size()
              && Math.abs(rows.value[clique.get(k)]) + Math.abs(rows.value[entry]) > room;
          k++, pairs++) {
        addPair(literalOf(rows, entry, sign), literalOf(rows, clique.get(k), sign));
      }
    }
  }

  private static int literalOf(SparseMatrix rows, int entry, int sign) {
    return 2 * rows.index[entry] + (sign * rows.value[entry] > 0 ? 1 : 0);
  }

  private void addPair(int literal, int other) {
    literals.add(literal);
    literals.add(other);
    start.add(literals.size());
  }

  private boolean isZeroOne(int column) {
    return domain.isBinary(column) && domain.lower[column] == 0;
  }
}
