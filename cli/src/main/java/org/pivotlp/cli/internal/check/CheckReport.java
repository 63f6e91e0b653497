package org.pivotlp.cli.internal.check;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.pivotlp.certificate.Aspect;
import org.pivotlp.certificate.Audit;
import org.pivotlp.formats.Diagnostic;
import org.pivotlp.formats.display.JsonLines;
import org.pivotlp.formats.display.Text;
import org.pivotlp.formats.solution.Claim;
import org.pivotlp.model.Status;
import org.pivotlp.verification.internal.check.Integrality.Demand;
import org.pivotlp.verification.internal.check.Integrality.Miss;

/**
 * The result of {@code check}, for people or as JSON.
 *
 * @param listed the most violations to show of each kind
 */
record CheckReport(String file, Claim claim, Audit audit, List<Miss> misses, long listed) {
  /** The violations of one kind, the largest first. */
  private record Group(String kind, String description, List<Entry> entries) {}

  private record Entry(String name, double found, double wanted) {}

  String text() {
    List<String> lines = new ArrayList<>();
    lines.add(audit.ruling() + ": " + audit.reason());
    String rounding =
        claim.digits() < Claim.ALL_DIGITS
            ? ", taken as rounded to " + Text.count(claim.digits(), "digit")
            : "";
    lines.add("  file       " + file + " (" + claim.format() + rounding + ")");
    if (!Double.isNaN(audit.objective())) {
      String stated = Double.isNaN(claim.objective()) ? "none" : Text.number(claim.objective());
      lines.add("  objective  " + Text.number(audit.objective()) + " (stated: " + stated + ")");
    }
    if (!Double.isNaN(audit.gap())) {
      lines.add("  gap        " + Text.number(audit.gap()));
    }
    for (Group group : groups()) {
      List<Entry> all = group.entries();
      if (!all.isEmpty()) {
        lines.add("  " + group.description() + ": " + all.size());
        all.stream().limit(listed).map(CheckReport::describe).forEach(lines::add);
      }
    }
    return lines.stream().map(Text::printable).collect(Collectors.joining("\n"));
  }

  String json() throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JsonLines.begin(text, file)) {
      json.writeStringField("verdict", audit.ruling().name());
      json.writeStringField("message", audit.reason());
      json.writeStringField("format", claim.format());
      json.writeNumberField("digits", claim.digits());
      Status status = claim.status();
      json.writeStringField("statedStatus", status == null ? null : status.name());
      writeNumber(json, "statedObjective", claim.objective());
      writeNumber(json, "objective", audit.objective());
      writeNumber(json, "gap", audit.gap());
      json.writeNumberField("violationCount", audit.violations().size() + misses.size());
      json.writeArrayFieldStart("violations");
      for (Group group : groups()) {
        for (Entry violation : group.entries().stream().limit(listed).toList()) {
          json.writeStartObject();
          json.writeStringField("kind", group.kind());
          json.writeStringField("name", violation.name());
          writeNumber(json, "found", violation.found());
          writeNumber(json, "wanted", violation.wanted());
          json.writeEndObject();
        }
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    return text.toString();
  }

  static String unread(Diagnostic fault) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JsonLines.begin(text, fault.file())) {
      json.writeStringField("verdict", "READ_ERROR");
      json.writeStringField("message", fault.message());
      json.writeFieldName("line");
      if (fault.line() > 0) {
        json.writeNumber(fault.line());
      } else {
        json.writeNull();
      }
      json.writeEndObject();
    }
    return text.toString();
  }

  private List<Group> groups() {
    List<Group> groups = new ArrayList<>();
    for (Demand demand : Demand.values()) {
      List<Entry> entries =
          misses.stream()
              .filter(miss -> miss.demand() == demand)
              .map(miss -> new Entry(miss.name(), miss.found(), miss.wanted()))
              .toList();
      groups.add(new Group(demand.name(), demand.description(), entries));
    }
    for (Aspect aspect : Aspect.values()) {
      List<Entry> entries =
          audit.violations(aspect).stream()
              .map(each -> new Entry(each.name(), each.found(), each.wanted()))
              .toList();
      groups.add(new Group(aspect.name(), aspect.description(), entries));
    }
    return groups;
  }

  private static String describe(Entry violation) {
    return "    %s: %s against %s, off by %s"
        .formatted(
            violation.name(),
            Text.number(violation.found()),
            Text.number(violation.wanted()),
            Text.number(Math.abs(violation.found() - violation.wanted())));
  }

  private static void writeNumber(JsonGenerator json, String key, double number)
      throws IOException {
    json.writeFieldName(key);
    if (Double.isFinite(number)) {
      json.writeNumber(number);
    } else {
      json.writeNull();
    }
  }
}
