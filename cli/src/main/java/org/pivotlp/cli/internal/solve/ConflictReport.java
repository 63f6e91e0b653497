package org.pivotlp.cli.internal.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.pivotlp.analysis.Conflict;
import org.pivotlp.formats.display.Text;
import org.pivotlp.model.Model;

/** The members of {@code solve --conflict}, as a list or as JSON. */
final class ConflictReport {
  private record Member(String kind, String name, boolean isUpper, double bound) {}

  private ConflictReport() {}

  static String text(Conflict conflict) {
    StringBuilder text = new StringBuilder("Conflict   ");
    text.append(Text.count(conflict.size(), "member"));
    text.append(conflict.isIrreducible() ? ", irreducible" : ", not known to be irreducible");
    for (Member member : members(conflict.model())) {
      text.append("\n  ").append(Text.padRight(member.kind(), "column  ".length()));
      text.append(Text.printable(member.name())).append(member.isUpper() ? " <= " : " >= ");
      text.append(Text.number(member.bound()));
    }
    return text.toString();
  }

  static void write(JsonGenerator json, Conflict conflict) throws IOException {
    json.writeObjectFieldStart("conflict");
    json.writeBooleanField("irreducible", conflict.isIrreducible());
    json.writeArrayFieldStart("members");
    for (Member member : members(conflict.model())) {
      json.writeStartObject();
      json.writeStringField("kind", member.kind());
      json.writeStringField("name", member.name());
      json.writeStringField("side", member.isUpper() ? "upper" : "lower");
      json.writeNumberField("bound", member.bound());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static List<Member> members(Model model) {
    List<Member> members = new ArrayList<>();
    for (int row = 0; row < model.rowCount(); row++) {
      members.add(new Member("row", model.rowName(row), false, model.rowLower(row)));
      members.add(new Member("row", model.rowName(row), true, model.rowUpper(row)));
    }
    for (int column = 0; column < model.columnCount(); column++) {
      members.add(new Member("column", model.columnName(column), false, model.columnLower(column)));
      members.add(new Member("column", model.columnName(column), true, model.columnUpper(column)));
    }
    members.removeIf(member -> Double.isInfinite(member.bound()));
    return members;
  }
}
