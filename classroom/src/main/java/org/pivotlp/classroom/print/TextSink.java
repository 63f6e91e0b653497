package org.pivotlp.classroom.print;

import java.io.IOException;

/** Where a printer's text goes. */
public interface TextSink {
  /** Takes one or more whole lines; the last may lack its line end. */
  void print(String text) throws IOException;
}
