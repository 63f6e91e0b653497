/** Reads and writes models (MPS, CPLEX LP and course files), solutions and bases. */
@SuppressWarnings("module") // A module named after "to" is compiled later.
module org.pivotlp.formats {
  requires com.fasterxml.jackson.core;
  requires java.xml;
  requires org.apache.commons.csv;
  requires transitive org.pivotlp.solver;
  requires org.apache.commons.compress;
  requires org.tukaani.xz;

  exports org.pivotlp.formats;
  exports org.pivotlp.formats.csv to
      org.pivotlp.cli,
      pivotlp.verification;
  exports org.pivotlp.formats.describe to
      org.pivotlp.cli;
  exports org.pivotlp.formats.display to
      org.pivotlp.classroom,
      org.pivotlp.cli,
      pivotlp.verification;
  exports org.pivotlp.formats.input to
      org.pivotlp.cli,
      pivotlp.verification;
  exports org.pivotlp.formats.io to
      pivotlp.verification;
  exports org.pivotlp.formats.output to
      org.pivotlp.cli,
      pivotlp.verification;
  exports org.pivotlp.formats.solution to
      org.pivotlp.cli,
      pivotlp.verification;
  exports org.pivotlp.formats.write.solution to
      org.pivotlp.cli;

  uses org.pivotlp.formats.Format;
}
