package org.ttycompat.api;

import java.util.ArrayList;
import java.util.List;

/** One value of a multi-valued field. Selecting it replaces the field's previous value. */
public enum Choice implements Setting {
  /** Five data bits. */
  CS5(Field.CSIZE, 0),
  /** Six data bits. */
  CS6(Field.CSIZE, 1),
  /** Seven data bits. */
  CS7(Field.CSIZE, 2),
  /** Eight data bits. */
  CS8(Field.CSIZE, 3),
  /** No newline delay. */
  NL0(Field.NLDLY, 0),
  /** Newline delay 1. */
  NL1(Field.NLDLY, 1),
  /** Newline delay 2. */
  NL2(Field.NLDLY, 2),
  /** Newline delay 3. */
  NL3(Field.NLDLY, 3),
  /** No carriage return delay. */
  CR0(Field.CRDLY, 0),
  /** Carriage return delay 1. */
  CR1(Field.CRDLY, 1),
  /** Carriage return delay 2. */
  CR2(Field.CRDLY, 2),
  /** Carriage return delay 3. */
  CR3(Field.CRDLY, 3),
  /** No tab delay. */
  TAB0(Field.TABDLY, 0),
  /** Tab delay 1. */
  TAB1(Field.TABDLY, 1),
  /** Tab delay 2. */
  TAB2(Field.TABDLY, 2),
  /** Tabs become spaces. */
  TAB3(Field.TABDLY, 3),
  /** No backspace delay. */
  BS0(Field.BSDLY, 0),
  /** Backspace delay. */
  BS1(Field.BSDLY, 1),
  /** No vertical tab delay. */
  VT0(Field.VTDLY, 0),
  /** Vertical tab delay. */
  VT1(Field.VTDLY, 1),
  /** No form feed delay. */
  FF0(Field.FFDLY, 0),
  /** Form feed delay. */
  FF1(Field.FFDLY, 1);

  private final Field field;
  final int index;

  /** Where the field's two bits lie in a state. */
  final int shift;

  /** Output processing asks for a field's value at every newline. */
  private static final List<List<Choice>> BY_FIELD = byField();

  Choice(Field field, int index) {
    this.field = field;
    this.index = index;
    shift = 2 * field.ordinal();
  }

  /** The field that this is a value of. */
  public Field field() {
    return field;
  }

  @Override
  public Word word() {
    return field == Field.CSIZE ? Word.CONTROL : Word.OUTPUT;
  }

  private static List<List<Choice>> byField() {
    List<List<Choice>> fields = new ArrayList<>();
    for (Field field : Field.values()) {
      List<Choice> choices = new ArrayList<>();
      for (Choice choice : values()) {
        if (choice.field == field) {
          choices.add(choice);
        }
      }
      fields.add(List.copyOf(choices));
    }
    return fields;
  }

  /** The multi-valued fields, named as their masks are. */
  public enum Field {
    /** Character size. */
    CSIZE,
    /** Newline delay. */
    NLDLY,
    /** Carriage return delay. */
    CRDLY,
    /** Tab delay or expansion. */
    TABDLY,
    /** Backspace delay. */
    BSDLY,
    /** Vertical tab delay. */
    VTDLY,
    /** Form feed delay. */
    FFDLY;

    /** This field's values, the one that means "none" or "smallest" first. */
    public List<Choice> choices() {
      return BY_FIELD.get(ordinal());
    }
  }
}
