package org.pivotlp.verification.internal.expected;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.pivotlp.SimplexSolver;
import org.pivotlp.formats.StatedAnswer;
import org.pivotlp.model.Basis;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Options;
import org.pivotlp.model.Solution;
import org.pivotlp.model.Status;

/**
 * How an answer compares with the {@code z*} and {@code vb*} that a course file states.
 *
 * @param agrees false if the file and the answer cannot both be right
 * @param detail what was found, for people to read
 */
public record StatedComparison(boolean agrees, String detail) {
  /** Two floating-point solves of one small model agree far more closely than this. */
  private static final double SAME_OPTIMUM = 1e-8;

  /** As a share of the matrix's norm: some thousand rounding errors. */
  private static final double NEGLIGIBLE_SINGULAR_VALUE = 1e-12;

  /** Compares a solver's answer, with its basis if it has one. */
  public static StatedComparison of(StatedAnswer stated, Solution solution) {
    List<Integer> basic = new ArrayList<>();
    if (solution.basis().isPresent()) {
      Basis basis = solution.basis().get();
      for (int column = 0; column < basis.columnCount(); column++) {
        if (basis.columnStatus(column) == BasisStatus.BASIC) {
          basic.add(column + 1);
        }
      }
    }
    return of(stated, solution.model(), solution.status(), solution.objective(), basic);
  }

  /**
   * Compares an answer to a problem of the course's form.
   *
   * @param status optimal, infeasible or unbounded
   * @param basis the basic columns from 1, in any order; empty if the method ends without a basis
   */
  public static StatedComparison of(
      StatedAnswer stated, Model model, Status status, double objective, List<Integer> basis) {
    if (status != Status.OPTIMAL) {
      return new StatedComparison(false, "the file states an optimum, but the answer is " + status);
    }
    if (!Double.isFinite(objective)) {
      return new StatedComparison(
          false, "the file states an optimum, but the objective is " + objective);
    }
    List<String> findings = new ArrayList<>();
    boolean agrees = stated.agreesWith(objective);
    if (stated.objective().isPresent()) {
      BigDecimal printed = stated.objective().get();
      BigDecimal found =
          BigDecimal.valueOf(objective).setScale(printed.scale() + 1, RoundingMode.HALF_UP);
      findings.add("the stated z* = " + printed + (agrees ? " agrees" : " differs from " + found));
    }
    if (!stated.basis().isEmpty()) {
      String subject = "the stated vb* = " + sorted(stated.basis());
      if (sorted(stated.basis()).equals(sorted(basis))) {
        findings.add(subject + " agrees");
      } else if (holdsAnOptimum(stated.basis(), model)) {
        findings.add(
            subject + (basis.isEmpty() ? " is optimal" : " is optimal, as is " + sorted(basis)));
      } else {
        agrees = false;
        findings.add(
            subject
                + " is no optimal basis"
                + (basis.isEmpty() ? "" : ", unlike " + sorted(basis)));
      }
    }
    return new StatedComparison(agrees, String.join("; ", findings));
  }

  /**
   * A basis is optimal if some optimal x is zero outside it, and some optimal prices leave no
   * reduced cost inside it. Fixing the other columns at zero can only raise the optimum and freeing
   * its own can only lower it, so both hold exactly when those two models have the same optimum.
   */
  private static boolean holdsAnOptimum(List<Integer> stated, Model model) {
    Set<Integer> members = new TreeSet<>(stated);
    if (members.size() != stated.size()
        || members.stream().anyMatch(member -> member > model.columnCount())) {
      return false;
    }
    ModelBuilder restricted = model.toBuilder();
    ModelBuilder relaxed = model.toBuilder();
    for (int column = 0; column < model.columnCount(); column++) {
      if (members.contains(column + 1)) {
        relaxed.setColumnBounds(column, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      } else {
        restricted.setColumnBounds(column, 0, 0);
      }
    }
    double inside = optimum(restricted.build());
    double gap = Math.abs(inside - optimum(relaxed.build()));
    return isBasis(members, model) && gap <= SAME_OPTIMUM * (1 + Math.abs(inside));
  }

  /** Redundant rows make a basis shorter than b, so its length is held against A's rank. */
  private static boolean isBasis(Set<Integer> members, Model model) {
    List<Integer> all = IntStream.rangeClosed(1, model.columnCount()).boxed().toList();
    return rank(List.copyOf(members), model) == members.size()
        && rank(all, model) == members.size();
  }

  private static int rank(List<Integer> columns, Model model) {
    DMatrixRMaj matrix = new DMatrixRMaj(model.rowCount(), columns.size());
    for (int row = 0; row < model.rowCount(); row++) {
      for (int place = 0; place < columns.size(); place++) {
        matrix.set(row, place, model.coefficient(row, columns.get(place) - 1));
      }
    }
    double floor = NEGLIGIBLE_SINGULAR_VALUE * NormOps_DDRM.normF(matrix);
    return (int)
        Arrays.stream(SingularOps_DDRM.singularValues(matrix))
            .filter(value -> value > floor)
            .count();
  }

  private static double optimum(Model model) {
    Solution solution = new SimplexSolver().solve(model, Options.defaults());
    return solution.status() == Status.OPTIMAL ? solution.objective() : Double.NaN;
  }

  private static String sorted(Collection<Integer> columns) {
    List<String> numbers = columns.stream().sorted().map(String::valueOf).toList();
    return "{" + String.join(" ", numbers) + "}";
  }
}
