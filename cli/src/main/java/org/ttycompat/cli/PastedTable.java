package org.ttycompat.cli;

import static org.ttycompat.cli.StructTable.UNKNOWN;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ttycompat.cli.paste.PartialStruct;
import org.ttycompat.profiles.abi.Bits;
import org.ttycompat.profiles.abi.FlagTable;
import org.ttycompat.scenarios.engine.Field;
import org.ttycompat.scenarios.engine.Struct;

/** A pasted structure as a table and as JSON, in which what the paste left out is unknown. */
final class PastedTable {
  private PastedTable() {}

  static void print(PartialStruct pasted, Output out) {
    Struct struct = pasted.struct();
    List<Field> fields = Field.of(struct).stream().map(field -> asGiven(pasted, field)).toList();
    StructTable.print(struct, fields, out);
    pasted.notes().forEach(out::paragraph);
  }

  /** An unknown field has no number, and a structure with such a field has no bytes. */
  static Map<String, Object> toJson(PartialStruct pasted) {
    List<String> leftOut = new ArrayList<>();
    Map<String, Object> fields = new LinkedHashMap<>();
    for (Field field : Field.of(pasted.struct())) {
      String text = asGiven(pasted, field).text();
      if (!pasted.gives(field)) {
        leftOut.add(field.name());
      }
      if (text.equals(UNKNOWN)) {
        fields.put(field.name(), Output.object("text", text));
      } else if (pasted.gives(field)) {
        fields.put(field.name(), Output.object("number", field.number(), "text", text));
      } else {
        fields.put(
            field.name(),
            Output.object("number", field.number(), "text", text, "mask", pasted.givenBits(field)));
      }
    }
    Map<String, Object> json =
        leftOut.isEmpty()
            ? Output.object(
                "hex", HexFormat.of().formatHex(pasted.struct().bytes()), "fields", fields)
            : Output.object("fields", fields, UNKNOWN, leftOut);
    if (!pasted.notes().isEmpty()) {
      json.put("notes", pasted.notes());
    }
    return json;
  }

  /** A word of which only some flags were given names those, whether on or off. */
  private static Field asGiven(PartialStruct pasted, Field field) {
    long given = pasted.givenBits(field);
    if (pasted.gives(field)) {
      return field;
    }
    if (given == 0 || !field.name().matches("c_.flag")) {
      return new Field(field.name(), 0, UNKNOWN, false);
    }
    FlagTable table = pasted.struct().platform().encodings().flags(field.name().substring(2));
    List<String> names = new ArrayList<>(field.flags());
    for (String name : table.values().keySet()) {
      Bits bits = table.find(name);
      if (bits != null
          && bits.value() != 0
          && (bits.mask() & ~given) == 0
          && !bits.isIn(field.number())) {
        names.add("-" + name);
      }
    }
    names.add("(the rest unknown)");
    return new Field(field.name(), field.number(), String.join("|", names), true);
  }
}
