package org.pivotlp.release;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * States what a program that reads our output relies on: keys, columns and the types of their
 * values. More output gives more facts and takes none away.
 */
final class Shapes {
  /** Keys whose values the input settles. Times, pivots and messages may change. */
  private static final Pattern SETTLED =
      Pattern.compile(
          "(?!(pivots|iterates|vertices)\\b).*(?<![a-zA-Z])(problem|problem_key|status|verdict"
              + "|baseline|sense|format|method|pricing|solver|reference|algorithm|presolve|kind"
              + "|side|name|original|agreement|right|proved|irreducible|rows|columns|nonzeros"
              + "|line|digits|version|count|objective|objectiveConstant|[a-z]+Status"
              + "|[a-z]+Objective|[a-z]+Kinds\\.\\w+)");

  /** The last digits of an optimum depend on the order of the pivots. */
  private static final int DECIMALS = 6;

  private static final String NUMBER = "-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?";
  private static final JsonFactory JSON = new JsonFactory();

  private Shapes() {}

  static Set<String> ofFile(Path file) throws IOException {
    String name = file.getFileName().toString();
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "json" -> ofJson(Files.readString(file));
      case "csv" -> ofCsv(Files.readString(file));
      case "sol" -> ofSol(Files.readString(file));
      case "xml" -> ofXml(Files.readString(file));
      case "html" -> ofHtml(Files.readString(file));
      default -> Set.of();
    };
  }

  static Set<String> ofJson(String text) throws IOException {
    Set<String> facts = new LinkedHashSet<>();
    try (JsonParser parser = JSON.createParser(text)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token.isScalarValue()) {
          String path = path(parser.getParsingContext());
          String value = token.isNumeric() ? rounded(parser.getText()) : parser.getText();
          boolean settled = token != JsonToken.VALUE_NULL && SETTLED.matcher(path).matches();
          facts.add(path + ": " + type(token) + (settled ? " " + value : ""));
        } else if (token.isStructStart() && !parser.getParsingContext().getParent().inRoot()) {
          facts.add(path(parser.getParsingContext().getParent()) + ": " + type(token));
        }
      }
    }
    return facts;
  }

  private static String path(JsonStreamContext place) {
    if (place.inRoot()) {
      return "";
    }
    String outer = path(place.getParent());
    return place.inArray()
        ? outer + "[]"
        : outer + (outer.isEmpty() ? "" : ".") + place.getCurrentName();
  }

  private static String type(JsonToken token) {
    return switch (token) {
      case START_OBJECT -> "object";
      case START_ARRAY -> "array";
      case VALUE_STRING -> "string";
      case VALUE_NUMBER_INT -> "integer";
      case VALUE_NUMBER_FLOAT -> "number";
      case VALUE_TRUE, VALUE_FALSE -> "boolean";
      default -> "null";
    };
  }

  private static Set<String> ofCsv(String text) throws IOException {
    Set<String> facts = new LinkedHashSet<>();
    try (CSVParser table =
        CSVFormat.RFC4180.builder().setHeader().get().parse(new StringReader(text))) {
      table.getHeaderNames().forEach(column -> facts.add("column " + column));
      for (CSVRecord row : table) {
        for (String column : table.getHeaderNames()) {
          String cell = row.get(column);
          boolean numeric = cell.matches(NUMBER);
          if (!cell.isEmpty() && SETTLED.matcher(column).matches()) {
            facts.add(column + ": " + (numeric ? rounded(cell) : cell));
          } else if (numeric) {
            facts.add(column + ": a number");
          }
        }
      }
    }
    return facts;
  }

  private static Set<String> ofSol(String text) {
    Set<String> facts = new LinkedHashSet<>();
    for (String line : text.lines().toList()) {
      facts.add(
          line.replaceAll("(?<= )" + NUMBER + "(?= |$)", "NUMBER")
              .replaceAll(" basis (BASIC|AT_LOWER|AT_UPPER|FREE)", " basis STATUS"));
    }
    return facts;
  }

  private static Set<String> ofXml(String text) throws IOException {
    Set<String> facts = new LinkedHashSet<>();
    try {
      XMLStreamReader xml =
          XMLInputFactory.newFactory().createXMLStreamReader(new StringReader(text));
      String path = "";
      while (xml.hasNext()) {
        xml.next();
        if (xml.isStartElement()) {
          path += "/" + xml.getLocalName();
          facts.add(path);
          for (int index = 0; index < xml.getAttributeCount(); index++) {
            facts.add(path + "/@" + xml.getAttributeLocalName(index));
          }
        } else if (xml.isEndElement()) {
          path = path.substring(0, path.lastIndexOf('/'));
        }
      }
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
    return facts;
  }

  /** A page is for people, so only the headings of its tables are held. */
  private static Set<String> ofHtml(String text) {
    Set<String> facts = new LinkedHashSet<>();
    Pattern.compile("<th\\b[^>]*>(.*?)</th>")
        .matcher(text)
        .results()
        .map(heading -> heading.group(1).replaceAll("<[^>]*>", "").strip())
        .filter(heading -> !heading.isEmpty())
        .forEach(heading -> facts.add("heading " + heading));
    return facts;
  }

  private static String rounded(String number) {
    return new BigDecimal(number)
        .setScale(DECIMALS, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }
}
