package org.ttycompat.cli.paste;

import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.abi.SpeedTable;
import org.ttycompat.profiles.json.Words;

/** Evaluates a number as strace and gdb print it: {@code B9600|CS8|0x800}, or {@code 3 '\003'}. */
final class Symbols {
  /** Linux's line disciplines, in the order of their numbers. */
  private static final List<String> DISCIPLINES =
      List.of(
          """
          N_TTY N_SLIP N_MOUSE N_PPP N_STRIP N_AX25 N_X25 N_6PACK N_MASC N_R3964 N_PROFIBUS_FDL
          N_IRDA N_SMSBLOCK N_HDLC N_SYNC_PPP N_HCI N_GIGASET_M101 N_SLCAN N_PPS N_V253 N_CAIF
          N_GSM0710 N_TI_WL N_TRACESINK N_TRACEROUTER N_NCI N_SPEAKUP N_NULL N_MCTP N_DEVELOPMENT
          N_CAN327"""
              .split("\\s"));

  private static final String INPUT_SPEED = "<<IBSHIFT";

  private Symbols() {}

  /** The value of an expression whose flags are those of this table, such as {@code iflag}. */
  static long value(Platform platform, String table, String expression) {
    if (expression.startsWith("'")) {
      List<Long> bytes = Literal.bytes(expression);
      if (bytes.size() == 1) {
        return bytes.get(0);
      }
    }
    long value = 0;
    // After a char's number, gdb shows the character as well.
    for (String term : expression.replaceFirst("(?<=\\w) '.*'$", "").split("\\|")) {
      // For a word of no flags, strace prints nothing.
      if (!term.isBlank()) {
        value |= term(platform, table, term.strip());
      }
    }
    return value;
  }

  private static long term(Platform platform, String table, String name) {
    OptionalLong number = Words.number(name);
    if (number.isPresent()) {
      return number.getAsLong();
    }
    if (name.endsWith(INPUT_SPEED) && name.indexOf('<') == name.length() - INPUT_SPEED.length()) {
      int shift = Long.numberOfTrailingZeros(platform.encodings().flags("cflag").value("CIBAUD"));
      return term(platform, table, name.substring(0, name.indexOf('<')).strip()) << shift;
    }
    Set<String> known =
        table.isEmpty() ? Set.of() : platform.encodings().flags(table).values().keySet();
    if (known.contains(name)) {
      return platform.encodings().flags(table).value(name);
    }
    SpeedTable speeds = platform.encodings().speeds();
    if (name.matches("B\\d{1,9}") && speeds.lists(Long.parseLong(name.substring(1)))) {
      return speeds.code(Long.parseLong(name.substring(1)));
    }
    OptionalInt constant = platform.constant(name);
    if (table.isEmpty() && (constant.isPresent() || DISCIPLINES.contains(name))) {
      return constant.orElse(DISCIPLINES.indexOf(name));
    }
    throw new IllegalArgumentException(
        Words.unknown(platform + " " + (table.isEmpty() ? "value" : table + " name"), name, known));
  }
}
