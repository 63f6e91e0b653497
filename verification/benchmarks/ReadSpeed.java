import com.google.ortools.Loader;
import com.google.ortools.modelbuilder.ModelBuilderHelper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.pivotlp.formats.Models;
import org.pivotlp.model.Model;

/** Times our MPS reader and that of OR-Tools in turns on each file. See docs/performance.md. */
public final class ReadSpeed {
  private static final int ROUNDS = 9;

  private ReadSpeed() {}

  /** Prints the first and the median time of both readers for each file named. */
  public static void main(String[] files) throws IOException {
    Loader.loadNativeLibraries();
    for (String file : files) {
      double[] ours = new double[ROUNDS];
      double[] theirs = new double[ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        long start = System.nanoTime();
        Model model = Models.read(Path.of(file));
        ours[round] = (System.nanoTime() - start) / 1e6;
        ModelBuilderHelper peer = new ModelBuilderHelper();
        start = System.nanoTime();
        boolean read = peer.importFromMpsFile(file);
        theirs[round] = (System.nanoTime() - start) / 1e6;
        if (!read || peer.numVariables() != model.columnCount()) {
          throw new IOException("OR-Tools does not read the same columns from " + file);
        }
        peer.delete();
      }
      print(file, "first", ours[0], theirs[0]);
      Arrays.sort(ours);
      Arrays.sort(theirs);
      print(file, "median", ours[ROUNDS / 2], theirs[ROUNDS / 2]);
    }
  }

  private static void print(String file, String which, double ours, double theirs) {
    System.out.printf(
        "%s, %s: PivotLP %.0f ms, OR-Tools %.0f ms, ratio %.2f%n",
        file, which, ours, theirs, ours / theirs);
  }
}
