package org.pivotlp.verification.internal.ortools;

import com.google.ortools.modelbuilder.ModelBuilderHelper;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.pivotlp.model.Model;
import org.pivotlp.model.ModelBuilder;
import org.pivotlp.model.Sense;
import org.pivotlp.verification.SolverUnavailableException;
import org.pivotlp.verification.internal.mpsolver.NativeLibrary;

/**
 * Has OR-Tools parse an MPS file. No code of our own readers takes part, not even to decompress.
 */
public final class PeerReader {
  private static final Set<String> COMPRESSIONS =
      Set.of(
          CompressorStreamFactory.GZIP, CompressorStreamFactory.BZIP2, CompressorStreamFactory.XZ);

  private PeerReader() {}

  /** Returns the linear relaxation of what OR-Tools reads, without the names. */
  public static Model readMps(Path file) throws IOException {
    NativeLibrary.require(SolverUnavailableException::new);
    if (!Files.isRegularFile(file)) {
      throw new IOException("OR-Tools cannot read a pipe or a device a second time");
    }
    Path plain = Files.createTempFile("pivotlp", ".mps");
    ModelBuilderHelper parsed = new ModelBuilderHelper();
    try (InputStream raw = new BufferedInputStream(Files.newInputStream(file));
        InputStream text = decompressed(raw);
        var copy = Files.newOutputStream(plain)) {
      text.transferTo(copy);
      copy.flush();
      if (!parsed.importFromMpsFile(plain.toString())) {
        throw new IOException("OR-Tools cannot read the file");
      }
      return relaxation(parsed);
    } catch (IllegalArgumentException e) {
      throw new IOException("OR-Tools reads an invalid model: " + e.getMessage(), e);
    } finally {
      parsed.delete();
      Files.deleteIfExists(plain);
    }
  }

  private static InputStream decompressed(InputStream raw) throws IOException {
    String compression;
    try {
      compression = CompressorStreamFactory.detect(raw);
    } catch (CompressorException plainText) {
      return raw;
    }
    return COMPRESSIONS.contains(compression)
        ? new CompressorStreamFactory(true).createCompressorInputStream(compression, raw)
        : raw;
  }

  private static Model relaxation(ModelBuilderHelper parsed) {
    ModelBuilder model =
        Model.builder()
            .sense(parsed.getMaximize() ? Sense.MAXIMIZE : Sense.MINIMIZE)
            .objectiveConstant(parsed.getObjectiveOffset());
    for (int column = 0; column < parsed.numVariables(); column++) {
      model.addColumn(
          "x" + column,
          parsed.getVarObjectiveCoefficient(column),
          parsed.getVarLowerBound(column),
          parsed.getVarUpperBound(column));
    }
    for (int row = 0; row < parsed.numConstraints(); row++) {
      model.addRow(
          "r" + row, parsed.getConstraintLowerBound(row), parsed.getConstraintUpperBound(row));
      int[] columns = parsed.getConstraintVarIndices(row);
      double[] values = parsed.getConstraintCoefficients(row);
      for (int entry = 0; entry < columns.length; entry++) {
        model.addCoefficient(row, columns[entry], values[entry]);
      }
    }
    return model.build();
  }
}
