package org.pivotlp.release;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.pivotlp.formats.BasisFiles;
import org.pivotlp.formats.Models;
import org.pivotlp.formats.Problem;
import org.pivotlp.formats.ReadOptions;
import org.pivotlp.model.Basis;
import org.pivotlp.model.Model;

/** Lists every value that the library reads from a stored model or basis. */
final class Contents {
  private Contents() {}

  /** Reads the heading {@code MODEL}, or {@code BASIS of MODEL}, of files in the release. */
  static List<String> of(Release release, String heading) throws IOException {
    String[] files = heading.split(" of ", -1);
    if (files.length == 2) {
      Model model = Models.read(release.folder().resolve(files[1]));
      return basis(model, BasisFiles.read(model, release.folder().resolve(files[0])));
    }
    List<String> facts = new ArrayList<>();
    for (Problem problem :
        Models.readAll(release.folder().resolve(heading), ReadOptions.defaults())) {
      facts.add("problem '%s' in %s".formatted(problem.id(), problem.format()));
      problem
          .statedAnswer()
          .ifPresent(
              stated -> facts.add("states %s at %s".formatted(stated.objective(), stated.basis())));
      facts.addAll(model(problem.model()));
    }
    return facts;
  }

  private static List<String> model(Model model) {
    List<String> facts = new ArrayList<>();
    facts.add(
        "model '%s': %s '%s' + %s"
            .formatted(
                model.name(), model.sense(), model.objectiveName(), model.objectiveConstant()));
    for (int row = 0; row < model.rowCount(); row++) {
      facts.add(
          "row '%s' in [%s, %s]"
              .formatted(model.rowName(row), model.rowLower(row), model.rowUpper(row)));
    }
    for (int column = 0; column < model.columnCount(); column++) {
      List<String> entries = new ArrayList<>();
      for (int entry = model.columnStart(column); entry < model.columnEnd(column); entry++) {
        entries.add(model.entryRow(entry) + ":" + model.entryValue(entry));
      }
      facts.add(
          "column '%s' %s in [%s, %s] costs %s, entries %s"
              .formatted(
                  model.columnName(column),
                  model.kind(column),
                  model.declaredLower(column),
                  model.declaredUpper(column),
                  model.cost(column),
                  entries));
    }
    return facts;
  }

  private static List<String> basis(Model model, Basis basis) {
    List<String> facts = new ArrayList<>();
    for (int row = 0; row < basis.rowCount(); row++) {
      facts.add("row '%s' %s".formatted(model.rowName(row), basis.rowStatus(row)));
    }
    for (int column = 0; column < basis.columnCount(); column++) {
      facts.add("column '%s' %s".formatted(model.columnName(column), basis.columnStatus(column)));
    }
    return facts;
  }
}
