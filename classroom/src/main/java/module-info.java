/** The textbook methods, their output and the generators. It serves the command line alone. */
@SuppressWarnings({
  "module", // A module named after "to" is compiled later.
  "requires-automatic" // EJML, Commons Numbers and Commons RNG have no descriptors.
})
module org.pivotlp.classroom {
  requires com.fasterxml.jackson.core;
  requires ejml.core;
  requires ejml.ddense;
  requires org.apache.commons.numbers.core;
  requires org.apache.commons.numbers.fraction;
  requires org.apache.commons.rng.api;
  requires org.apache.commons.rng.core;
  requires org.pivotlp.formats;

  exports org.pivotlp.classroom.generate to
      org.pivotlp.cli;
  exports org.pivotlp.classroom.method to
      org.pivotlp.cli;
  exports org.pivotlp.classroom.print to
      org.pivotlp.cli;
  exports org.pivotlp.classroom.step to
      org.pivotlp.cli;
}
