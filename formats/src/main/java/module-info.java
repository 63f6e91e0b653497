/** Reads and writes models (MPS, CPLEX LP and course files), solutions and bases. */
module org.pivotlp.formats {
  requires com.fasterxml.jackson.core;
  requires org.apache.commons.csv;
  requires transitive org.pivotlp.solver;
  requires org.apache.commons.compress;
  requires org.tukaani.xz;

  exports org.pivotlp.formats;

  uses org.pivotlp.formats.Format;
}
