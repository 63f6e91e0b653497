package org.pivotlp.formats.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.Diagnostic;
import org.pivotlp.formats.Models;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.ReadException;
import org.pivotlp.formats.ReadOptions;
import org.pivotlp.formats.display.FileErrors;
import org.pivotlp.formats.display.Text;
import org.pivotlp.formats.display.UserMessages;
import org.pivotlp.model.Model;
import org.pivotlp.model.Sense;

/** Reads the problems that the user asked for, and tells them of warnings and errors. */
public final class ProblemReader {
  /** How many ids a message lists before it only counts the rest. */
  private static final int LISTED_IDS = 8;

  private final UserMessages messages;
  private final InputStream standardInput;
  private final ReadOptions options;
  private final @Nullable String wantedId;
  private final @Nullable Sense sense;
  private final IntegerColumns integerColumns;
  private final List<Diagnostic> warnings = new ArrayList<>();
  private boolean foundAny;

  public ProblemReader(
      UserMessages messages,
      InputStream standardInput,
      ReadOptions options,
      @Nullable String wantedId,
      @Nullable Sense sense,
      IntegerColumns integerColumns) {
    this.integerColumns = integerColumns;
    this.messages = messages;
    this.standardInput = standardInput;
    this.options =
        options.withWarningListener(
            warning -> {
              warnings.add(warning);
              messages.warn(warning.location() + ": warning: " + warning.message());
            });
    this.wantedId = wantedId;
    this.sense = sense;
  }

  /** Returns the wanted problems for solving, with a note on each that will be relaxed. */
  public List<Problem> read(Input input) throws ReadException {
    List<Problem> wanted = select(input);
    for (Problem problem : wanted) {
      noteRelaxation(input, problem.model());
    }
    return wanted;
  }

  /** Returns the warnings about the file that was read last. */
  public List<Diagnostic> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns the wanted problems, which for a file found in a folder may be none. */
  public List<Problem> select(Input input) throws ReadException {
    warnings.clear();
    List<Problem> all = readAll(input);
    List<Problem> wanted = new ArrayList<>();
    for (Problem problem : all) {
      if (wantedId == null || wantedId.equals(problem.id())) {
        wanted.add(problem);
      }
    }
    if (wanted.isEmpty() && input.folder() == null) {
      throw refusal(input, "no problem is named '" + wantedId + "'; the file holds " + ids(all));
    }
    foundAny |= !wanted.isEmpty();
    return wanted;
  }

  /** Returns the model to solve: the problem's own, unless a flag turns its sense. */
  public Model modelOf(Problem problem) {
    Model model = problem.model();
    return sense == null || sense == model.sense() ? model : model.toBuilder().sense(sense).build();
  }

  /** Shows a read error and the line at fault. */
  public void explain(ReadException failure) {
    Diagnostic diagnostic = failure.diagnostic();
    messages.warn(diagnostic.toString());
    for (String line : Excerpt.of(diagnostic)) {
      messages.warn(line);
    }
    messages.trace(failure);
  }

  /** Returns whether one problem is wanted, and no file so far has held it. */
  public boolean missesWantedProblem() {
    return wantedId != null && !foundAny;
  }

  private List<Problem> readAll(Input input) throws ReadException {
    if (input.fault() != null) {
      throw new ReadException(input.fault());
    }
    try {
      return input.path() == null
          ? Models.readAll(standardInput, input.name(), options)
          : Models.readAll(input.path(), options);
    } catch (ReadException e) {
      throw e;
    } catch (IOException e) {
      throw refusal(input, FileErrors.reason(e), e);
    } catch (RuntimeException | StackOverflowError e) {
      throw refusal(input, messages.describe(e), e);
    }
  }

  private void noteRelaxation(Input input, Model model) {
    int relaxed = model.relaxedColumnCount();
    if (relaxed > 0 && integerColumns != IntegerColumns.HONOURED) {
      messages.warn(
          input.name()
              + ": note: solving the linear relaxation: "
              + Text.count(relaxed, "integer or semi-continuous column")
              + " taken as continuous"
              + (integerColumns == IntegerColumns.RELAXED_BY_DEFAULT
                  ? "; --integer honours them"
                  : ""));
    }
  }

  private static String ids(List<Problem> problems) {
    List<String> ids = new ArrayList<>();
    for (Problem problem : problems.subList(0, Math.min(problems.size(), LISTED_IDS))) {
      ids.add("'" + problem.id() + "'");
    }
    int rest = problems.size() - ids.size();
    return String.join(", ", ids) + (rest > 0 ? " and " + rest + " more" : "");
  }

  private static ReadException refusal(Input input, String reason) {
    return new ReadException(Diagnostic.ofFile(input.name(), reason));
  }

  private static ReadException refusal(Input input, String reason, Throwable cause) {
    ReadException refusal = refusal(input, reason);
    refusal.initCause(cause);
    return refusal;
  }
}
