package org.pivotlp.certificate.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlp.SimplexSolver;
import org.pivotlp.TestModels;
import org.pivotlp.certificate.modular.ModularLu;
import org.pivotlp.certificate.modular.PrimeField;
import org.pivotlp.decimal.ShortestDecimal;
import org.pivotlp.linalg.WorkMeter;
import org.pivotlp.model.BasisStatus;
import org.pivotlp.model.Model;
import org.pivotlp.model.Options;
import org.pivotlp.model.Sense;
import org.pivotlp.model.Status;
import org.pivotlp.program.Deadline;
import org.pivotlp.program.LimitReached;
import org.pivotlp.program.Limits;

class ExactArithmeticTest {
  private final Deadline deadline = new Deadline(Duration.ofDays(1));
  private final Random random = new Random(5);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.1",
        "2e23",
        "1e23",
        "5e-324",
        "-0.30000000000000004",
        "2.82879384806159e17",
        "1.7976931348623157e308"
      })
  void aDoubleStandsForItsShortestDecimal(String text) {
    assertThat(ShortestDecimal.of(Double.parseDouble(text)))
        .isEqualByComparingTo(new BigDecimal(text));
  }

  @Test
  void lowestTermsAgreeWithTheJdk() {
    Random bits = new Random(1);
    for (int round = 0; round < 300; round++) {
      BigInteger factor = new BigInteger(bits.nextInt(300), bits).add(BigInteger.ONE);
      BigInteger top = new BigInteger(bits.nextInt(900), bits).multiply(factor).negate();
      BigInteger bottom =
          new BigInteger(bits.nextInt(900), bits).add(BigInteger.ONE).multiply(factor);

      assertThat(RationalReconstruction.gcd(top, bottom, WorkMeter.unlimited()))
          .isEqualTo(top.gcd(bottom));
    }
  }

  @Test
  void lowestTermsStopAtALimit() {
    Random bits = new Random(1);
    Fraction fraction = new Fraction(new BigInteger(50_000, bits), new BigInteger(50_000, bits));

    assertThatExceptionOfType(LimitReached.class)
        .isThrownBy(() -> fraction.toString(new Deadline(Duration.ZERO).newMeter()));
  }

  @Test
  void aFractionRoundsAsDivisionDoes() {
    for (int trial = 0; trial < 2000; trial++) {
      int top = random.nextInt();
      int bottom = 1 + random.nextInt(Integer.MAX_VALUE);
      BigInteger common = new BigInteger(200, random).setBit(0);
      Fraction fraction =
          new Fraction(
              common.multiply(BigInteger.valueOf(top)),
              common.multiply(BigInteger.valueOf(bottom)));
      assertThat(fraction.toDouble(0)).isEqualTo((double) top / bottom);
    }
  }

  @Test
  void aFractionComesBackFromItsResidue() {
    for (int bits = 10; bits < 3000; bits += 97) {
      BigInteger modulus = PrimeField.FIRST.modulus.pow(2 * bits / PrimeField.BITS + 2);
      BigInteger top = new BigInteger(bits, random).negate();
      BigInteger bottom = new BigInteger(bits, random).setBit(0);
      BigInteger residue = top.multiply(bottom.modInverse(modulus)).mod(modulus);
      assertThat(RationalReconstruction.of(residue, modulus, bits, deadline))
          .hasToString(new Fraction(top, bottom).toString());
    }
  }

  /** The sizes lie on both sides of what a word holds. */
  @ParameterizedTest
  @ValueSource(ints = {3, 57, 58, 59, 64, 200})
  void liftingSolvesASystemAndItsTranspose(int bits) {
    int size = 20;
    IntegerLine[] columns = new IntegerLine[size];
    Arrays.setAll(
        columns, k -> new IntegerLine(IntStream.range(0, size).toArray(), numbers(size, bits)));
    IntegerLine[] rows = IntegerLine.transpose(columns);
    ModularLu lu =
        new ModularLu(
            IntegerLine.modulo(columns, PrimeField.FIRST, deadline),
            size,
            PrimeField.FIRST,
            deadline);
    BigInteger[] right = numbers(size, 2 * bits);
    Fractions forward = new DixonLifting(rows, lu.field, lu::solve, deadline).solve(right);
    Fractions backward =
        new DixonLifting(columns, lu.field, lu::solveTransposed, deadline).solve(right);
    for (int k = 0; k < size; k++) {
      assertThat(rows[k].dot(forward.numerators)).isEqualTo(right[k].multiply(forward.denominator));
      assertThat(columns[k].dot(backward.numerators))
          .isEqualTo(right[k].multiply(backward.denominator));
    }
  }

  private BigInteger[] numbers(int count, int bits) {
    BigInteger[] numbers = new BigInteger[count];
    Arrays.setAll(
        numbers, k -> new BigInteger(bits, random).subtract(new BigInteger(bits, random)));
    return numbers;
  }

  @Test
  void aDeterminantThatThePrimeDividesGetsAnotherPrime() {
    long prime = PrimeField.FIRST.prime;
    long billion = 1_000_000_000;
    Model model =
        TestModels.dense(
            Sense.MINIMIZE,
            TestModels.of(0, 0),
            TestModels.of(0, prime / billion, -1, 0),
            TestModels.of(1, prime % billion, billion, 1));
    BasisStatus[] statuses = {
      BasisStatus.BASIC, BasisStatus.BASIC, BasisStatus.AT_LOWER, BasisStatus.AT_LOWER
    };
    Vertex vertex =
        ExactPivots.optimize(
            Vertex.of(model, statuses, deadline), new Limits(Options.defaults(), 1));
    assertThat(vertex.point().get(0)).hasToString("1/" + prime);
  }

  @Test
  void exactPivotsAloneReachTheOptimumFromAnyStatuses() {
    int optima = 0;
    for (int trial = 0; trial < 300; trial++) {
      Model model = TestModels.random(random, 1 + random.nextInt(9), 1 + random.nextInt(9), 0.6);
      BasisStatus[] statuses = new BasisStatus[model.rowCount() + model.columnCount()];
      Arrays.setAll(statuses, k -> BasisStatus.values()[random.nextInt(4)]);
      Vertex vertex =
          ExactPivots.optimize(
              Vertex.of(model, statuses, deadline), new Limits(Options.defaults(), 1));
      Status status = new SimplexSolver().solve(model, Options.defaults()).status();
      assertThat(vertex.isFeasible()).isEqualTo(status != Status.INFEASIBLE);
      assertThat(new ExactCheck(model, deadline).findFault(vertex.asOptimum()).isEmpty())
          .isEqualTo(status == Status.OPTIMAL);
      optima += status == Status.OPTIMAL ? 1 : 0;
    }
    assertThat(optima).isBetween(100, 290);
  }
}
