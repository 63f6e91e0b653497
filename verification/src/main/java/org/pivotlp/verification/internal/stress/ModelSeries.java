package org.pivotlp.verification.internal.stress;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pivotlp.model.ColumnKind;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.verification.internal.Shuffle;
import org.pivotlp.verification.internal.stress.everyday.EverydayModelBuilder;
import org.pivotlp.verification.internal.stress.everyday.Flaw;
import org.pivotlp.verification.internal.stress.integer.Enumeration;
import org.pivotlp.verification.internal.stress.integer.IntegerModelBuilder;
import org.pivotlp.verification.internal.stress.integer.IntegerShape;

/** An endless series of models, each of which depends on the seed and its index alone. */
public final class ModelSeries {
  /** Copies are scaled by up to 2 to this power, which keeps real models' numbers in range. */
  private static final int COPY_EXPONENT = 6;

  private final long seed;
  private final List<GivenModel> originals;
  private final List<Family> families;

  private ModelSeries(long seed, List<GivenModel> originals, Predicate<Family> generated) {
    this.seed = seed;
    this.originals = List.copyOf(originals);
    families =
        Stream.of(Family.values())
            .filter(each -> each.isCopy() ? !originals.isEmpty() : generated.test(each))
            .toList();
  }

  /** Returns a series in which the planted families take turns, with copies of any originals. */
  public static ModelSeries planted(long seed, List<GivenModel> originals) {
    return new ModelSeries(seed, originals, Family::isPlanted);
  }

  /** Returns the same of the everyday families. */
  public static ModelSeries everyday(long seed, List<GivenModel> originals) {
    return new ModelSeries(seed, originals, Family::isEveryday);
  }

  /** Returns the same of the integer families. */
  public static ModelSeries integer(long seed, List<GivenModel> originals) {
    return new ModelSeries(seed, originals, Family::isInteger);
  }

  /** Returns the family of the model with this index. */
  public Family family(long index) {
    return families.get((int) (index % families.size()));
  }

  /** Returns how many models of the same family come before this one. */
  long round(long index) {
    return index / families.size();
  }

  /** Returns a name for the model with this index that is fit for a file. */
  String name(long index) {
    return "seed" + seed + "-" + index + "-" + family(index).word();
  }

  /** Builds the model with this index. */
  public PlantedModel get(long index) {
    SplittableRandom random =
        new SplittableRandom(new SplittableRandom(seed).nextLong() + index).split();
    Family family = family(index);
    if (family.isEveryday()) {
      Model model =
          family == Family.SEVERAL_FLAWS
              ? EverydayModelBuilder.withSeveralFlaws(name(index), random)
              : EverydayModelBuilder.withFlaw(Flaw.valueOf(family.name()), name(index), random);
      return new PlantedModel(family, model, KnownAnswer.NONE);
    }
    if (family.isInteger()) {
      Model model =
          IntegerModelBuilder.build(IntegerShape.valueOf(family.name()), name(index), random);
      return new PlantedModel(family, model, KnownAnswer.of(Enumeration.solve(model)));
    }
    if (family.isPlanted()) {
      return new PlantedModelBuilder(family, random).plant(name(index));
    }
    GivenModel original = originals.get((int) (round(index) % originals.size()));
    Model model = Shuffle.of(original.model(), random.nextLong());
    return new PlantedModel(
        family, family == Family.RESCALED ? rescale(model, random) : model, original.answer());
  }

  /** Powers of two round nothing, whatever digits the model's numbers have. */
  private Model rescale(Model model, SplittableRandom random) {
    boolean keepsKinds = families.get(0).isInteger();
    ModelBuilder copy =
        Model.builder()
            .name(model.name())
            .sense(model.sense())
            .objectiveConstant(model.objectiveConstant());
    double[] rowFactor = new double[model.rowCount()];
    for (int row = 0; row < rowFactor.length; row++) {
      double factor = powerOfTwo(random);
      rowFactor[row] = factor;
      copy.addRow(model.rowName(row), factor * model.rowLower(row), factor * model.rowUpper(row));
    }
    for (int column = 0; column < model.columnCount(); column++) {
      boolean keeps = keepsKinds && model.kind(column) != ColumnKind.CONTINUOUS;
      double factor = keeps ? 1 : powerOfTwo(random);
      copy.addColumn(
          model.columnName(column),
          model.cost(column) * factor,
          (keeps ? model.declaredLower(column) : model.columnLower(column)) / factor,
          (keeps ? model.declaredUpper(column) : model.columnUpper(column)) / factor);
      copy.setKind(column, keeps ? model.kind(column) : ColumnKind.CONTINUOUS);
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        int row = model.entryRow(entry);
        copy.addCoefficient(row, column, model.entryValue(entry) * rowFactor[row] * factor);
      }
    }
    return copy.build();
  }

  private static double powerOfTwo(SplittableRandom random) {
    return Math.scalb(1.0, random.nextInt(-COPY_EXPONENT, COPY_EXPONENT + 1));
  }
}
