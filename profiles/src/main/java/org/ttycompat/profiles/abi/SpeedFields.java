package org.ttycompat.profiles.abi;

import java.util.List;
import org.ttycompat.api.Residue;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.json.Json;

/**
 * The speeds as {@code c_cflag} spells them: a code in CBAUD, another in CIBAUD or 0 for "the
 * same", or BOTHER for "see the numeric member". An unusual spelling is kept in the word's residue,
 * and is used for as long as it still means the speed in force.
 */
final class SpeedFields {
  private final SpeedTable table;
  private final Field output;
  private final Field input;
  private final long other;

  /** A code's low bits lie in {@code low}; {@code extension} adds one more. */
  private record Field(long low, int shift, long extension, long carry) {
    long mask() {
      return low | extension;
    }

    long code(long word) {
      return (word & low) >>> shift | ((word & extension) != 0 ? carry : 0);
    }

    long bits(long code) {
      return code << shift & low | ((code & carry) != 0 ? extension : 0);
    }
  }

  SpeedFields(FlagTable control, SpeedTable table, Json json) {
    this.table = table;
    long baud = control.value("CBAUD");
    long inputBaud = control.value("CIBAUD");
    long carry = control.value("CBAUDEXT") == 0 ? 0 : Long.highestOneBit(baud) << 1;
    int shift =
        inputBaud == 0
            ? 0
            : Long.numberOfTrailingZeros(inputBaud) - Long.numberOfTrailingZeros(baud);
    if (inputBaud != 0 && (shift <= 0 || baud << shift != inputBaud)) {
      throw json.get("CIBAUD").error("must be CBAUD shifted to the left");
    }
    output = new Field(baud, 0, control.value("CBAUDEXT"), carry);
    input = new Field(inputBaud, shift, control.value("CIBAUDEXT"), carry);
    other = control.values().getOrDefault("BOTHER", -1L);
    if ((output.mask() & input.mask()) != 0) {
      throw json.get("CIBAUD").error("its bits overlap those of CBAUD");
    }
    if ((baud & output.extension()) != 0 || (inputBaud & input.extension()) != 0) {
      throw json.error("the bit of CBAUDEXT or CIBAUDEXT overlaps the field that it extends");
    }
    if (other >= 0 && output.code(output.bits(other)) != other) {
      throw json.get("BOTHER").error("does not fit CBAUD");
    }
    if (other >= 0 && table.baud(other) >= 0) {
      throw json.get("BOTHER").error("is also the code of B" + table.baud(other));
    }
    for (long speed : table.bauds()) {
      if (baud != 0 && output.code(output.bits(table.code(speed))) != table.code(speed)) {
        throw json.get("CBAUD").error("too narrow for the code of B" + speed);
      }
    }
  }

  /** The bits of the word that hold speeds; 0 where only numeric members do. */
  long mask() {
    return output.mask() | input.mask();
  }

  /** Respells the speeds in a word that holds the residue's spelling. */
  long encode(TtyState state, long word) {
    long outputCode = output.code(word);
    long inputCode = input.code(word);
    if (!stillMeans(outputCode, state.outputSpeed())) {
      outputCode = usualCode(state.outputSpeed());
    }
    if (!stillMeans(inputCode, state.inputSpeed())) {
      inputCode = usualInputCode(state);
    }
    return word & ~mask() | output.bits(outputCode) | input.bits(inputCode);
  }

  /** Takes the speeds from a word, and keeps an unusual spelling of them in the residue. */
  TtyState decode(TtyState state, long word, long numericInput, long numericOutput) {
    long outputCode = output.code(word);
    long inputCode = input.code(word);
    long outputSpeed = outputCode == other ? numericOutput : baud(outputCode);
    long inputSpeed = outputSpeed;
    if (inputCode != 0) {
      inputSpeed = inputCode == other ? numericInput : baud(inputCode);
    }
    TtyState result = state.withSpeeds(inputSpeed, outputSpeed);
    long usual =
        (outputCode == usualCode(outputSpeed) ? output.mask() : 0)
            | (inputCode == usualInputCode(result) ? input.mask() : 0);
    long others = state.residue(Residue.CONTROL_BITS) & ~mask();
    return result.withResidue(Residue.CONTROL_BITS, others | word & mask() & ~usual);
  }

  /** The names for the speed bits of a word. */
  List<String> names(long word) {
    return input.code(word) == 0
        ? List.of(name(output.code(word)))
        : List.of(name(output.code(word)), name(input.code(word)) + "<<IBSHIFT");
  }

  private String name(long code) {
    if (code == other) {
      return "BOTHER";
    }
    return table.baud(code) < 0 ? "0x" + Long.toHexString(code) : "B" + table.baud(code);
  }

  private boolean stillMeans(long code, long speed) {
    return code != 0 && (code == other || baud(code) == speed);
  }

  private long baud(long code) {
    return Math.max(0, table.baud(code));
  }

  private long usualCode(long speed) {
    return other >= 0 ? table.exactCode(speed, other) : table.code(speed);
  }

  private long usualInputCode(TtyState state) {
    return state.inputSpeed() == state.outputSpeed() ? 0 : usualCode(state.inputSpeed());
  }
}
