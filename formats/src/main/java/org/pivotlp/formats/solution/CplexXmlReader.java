package org.pivotlp.formats.solution;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.pivotlp.formats.ReadException;
import org.pivotlp.model.Status;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads CPLEX's XML solution files. Of a pool it reads the first solution, the incumbent. */
final class CplexXmlReader extends DefaultHandler {
  /** A pool of solutions nests four deep. */
  private static final int DEEPEST_NESTING = 32;

  /** A slack up to so many times its activity leaves that activity ten right digits. */
  private static final double LARGEST_CANCELLATION = 1e6;

  private final List<Line> lines;
  private final ClaimBuilder claim;
  private @Nullable Locator locator;
  private int depth;
  private int solutions;
  private int rows;
  private boolean hasPoint = true;

  private CplexXmlReader(List<Line> lines, ClaimBuilder claim) {
    this.lines = lines;
    this.claim = claim;
  }

  static boolean recognises(String first) {
    return first.startsWith("<?xml")
        || first.startsWith("<CPLEXSolution")
        || first.startsWith("<!");
  }

  static void read(String text, List<Line> lines, ClaimBuilder claim) throws IOException {
    claim.format = "CPLEX XML";
    CplexXmlReader reader = new CplexXmlReader(lines, claim);
    try {
      // Without a DTD a file can declare no entity, and so can neither swell nor name another file.
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.newSAXParser().parse(new InputSource(new StringReader(text)), reader);
    } catch (SAXException e) {
      if (e.getException() instanceof ReadException fault) {
        throw fault;
      }
      Line line = e instanceof SAXParseException at ? reader.at(at.getLineNumber()) : reader.here();
      String message =
          line.text().contains("<!DOCTYPE") ? "expected XML without a DOCTYPE" : "malformed XML";
      throw PivotLpReader.malformed(line, message, e);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the JDK's XML parser cannot turn DTDs off", e);
    }
    if (!reader.hasPoint) {
      claim.dropNumbers();
    }
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void startElement(String uri, String localName, String element, Attributes attributes)
      throws SAXException {
    try {
      readElement(here(), element, attributes);
    } catch (ReadException e) {
      throw new SAXException(e);
    }
  }

  @Override
  public void endElement(String uri, String localName, String element) {
    depth--;
  }

  private void readElement(Line line, String element, Attributes attributes) throws ReadException {
    if (depth == 0 && !element.equals("CPLEXSolution") && !element.equals("CPLEXSolutions")) {
      throw line.error(element, "expected a CPLEXSolution, not " + Line.quote(element));
    }
    if (++depth > DEEPEST_NESTING) {
      throw line.error(
          "", "over the limit: expected at most " + DEEPEST_NESTING + " levels of nesting");
    }
    solutions += element.equals("CPLEXSolution") ? 1 : 0;
    if (solutions != 1) {
      return;
    }
    switch (element) {
      case "header" -> readHeader(line, attributes);
      case "variables" -> claim.open(Part.VALUE);
      case "variable" -> {
        int column = claim.index(line, false, name(line, attributes));
        put(line, Part.VALUE, column, attributes.getValue("value"));
        put(line, Part.REDUCED_COST, column, attributes.getValue("reducedCost"));
      }
      case "constraint" -> {
        int row = claim.index(line, true, name(line, attributes), rows++);
        put(line, Part.DUAL, row, attributes.getValue("dual"));
        putSlack(line, row, attributes.getValue("slack"));
      }
      default -> {}
    }
  }

  private void readHeader(Line line, Attributes attributes) throws ReadException {
    // The codes from 101 up are those of integer programs.
    claim.status =
        switch (Objects.toString(attributes.getValue("solutionStatusValue"), "")) {
          case "1", "101", "102" -> Status.OPTIMAL;
          case "2", "118" -> Status.UNBOUNDED;
          case "3", "103" -> Status.INFEASIBLE;
          default -> null;
        };
    hasPoint =
        claim.status == Status.OPTIMAL
            || (claim.status == null && !"0".equals(attributes.getValue("primalFeasible")));
    String objective = attributes.getValue("objectiveValue");
    if (objective != null && hasPoint) {
      claim.objective = line.parse(objective);
    }
    // Levels 3 and 4 leave out zeros. Levels 2 and 4 leave out continuous columns, zero or not.
    String level = Objects.toString(attributes.getValue("writeLevel"), "");
    if (level.equals("3") || (level.equals("4") && claim.hasOnlyIntegerColumns())) {
      claim.sparse = true;
      claim.allowGaps(Part.REDUCED_COST);
    }
  }

  /** A slack is the right side less the activity. A range has no one right side to go by. */
  private void putSlack(Line line, int row, @Nullable String slack) throws ReadException {
    double lower = claim.model.rowLower(row);
    double upper = claim.model.rowUpper(row);
    claim.allowGaps(Part.ACTIVITY);
    if (slack != null && (lower == upper || Double.isFinite(lower) != Double.isFinite(upper))) {
      double rightSide = Double.isFinite(upper) ? upper : lower;
      double number = line.parse(slack);
      // The subtraction would leave only rounding of an activity that is far below its right side.
      if (Math.abs(number) <= Math.max(1, Math.abs(rightSide - number)) * LARGEST_CANCELLATION) {
        claim.put(line, Part.ACTIVITY, row, Double.toString(rightSide - number));
      }
    }
  }

  private void put(Line line, Part part, int index, @Nullable String number) throws ReadException {
    if (number != null) {
      claim.put(line, part, index, number);
    }
  }

  private static String name(Line line, Attributes attributes) throws ReadException {
    String name = attributes.getValue("name");
    if (name == null) {
      throw line.error("", "this entry has no name");
    }
    return name;
  }

  private Line here() {
    return at(locator == null ? 1 : locator.getLineNumber());
  }

  private Line at(int number) {
    return Line.at(lines, number);
  }
}
