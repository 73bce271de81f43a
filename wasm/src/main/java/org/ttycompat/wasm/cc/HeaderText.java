package org.ttycompat.wasm.cc;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.ttycompat.profiles.abi.Layout;
import org.ttycompat.profiles.abi.Member;

/** One C header being written. All that it takes from a profile is a number or a checked name. */
final class HeaderText {
  private static final Pattern NAME = Pattern.compile("[A-Z_][A-Z0-9_]*");

  private final StringBuilder text = new StringBuilder();

  HeaderText(String file) {
    String guard = "_TTYCOMPAT_" + file.toUpperCase(Locale.ROOT).replaceAll("[./]", "_");
    line("/* <" + file + ">, written by ttycompat from a platform's profile. */");
    line("#ifndef " + guard).line("#define " + guard).line("");
  }

  /** Adds text of our own. */
  HeaderText line(String line) {
    text.append(line).append('\n');
    return this;
  }

  HeaderText define(String name, long value) {
    String number = value < 64 ? Long.toString(value) : "0x" + Long.toHexString(value);
    return line("#define " + checked(name) + " " + number);
  }

  HeaderText define(Map<String, ? extends Number> group) {
    group.forEach((name, value) -> define(name, value.longValue()));
    return group.isEmpty() ? this : line("");
  }

  /** Defines names that another header may have given other values, as sgtty and termio do. */
  HeaderText redefine(Map<String, ? extends Number> group, Map<String, Long> rivals) {
    group.keySet().stream()
        .filter(rivals::containsKey)
        .forEach(name -> line("#undef " + checked(name)));
    return define(group);
  }

  /** Declares a structure with its members at exactly the profile's offsets. */
  HeaderText structure(Layout layout) {
    int alignment = layout.members().values().stream().mapToInt(Member::bytes).max().orElse(1);
    boolean packed =
        layout.size() % alignment != 0
            || layout.members().values().stream().anyMatch(one -> one.offset() % one.bytes() != 0);
    line("struct " + (packed ? "__attribute__((__packed__)) " : "") + layout.name() + " {");
    int end = 0;
    for (Member member : layout.members().values()) {
      pad(end, member.offset(), packed ? 1 : member.bytes());
      String count = member.name().equals("c_cc") ? "[" + member.count() + "]" : "";
      line("\t" + typeOf(member) + " " + member.name() + count + ";");
      end = member.offset() + member.bytes() * member.count();
    }
    pad(end, layout.size(), packed ? 1 : alignment);
    return line("};").line("");
  }

  String finish() {
    return text + "#endif\n";
  }

  static String unsigned(int bytes) {
    return "unsigned " + signed(bytes);
  }

  /** A gap smaller than the alignment is one that the compiler leaves by itself. */
  private void pad(int from, int to, int alignment) {
    if (to - from >= alignment) {
      line("\tchar __unused" + from + "[" + (to - from) + "];");
    }
  }

  /** Programs compare the characters of the sgtty structures with -1. */
  private static String typeOf(Member member) {
    boolean sgtty = member.name().startsWith("sg_") || member.name().startsWith("t_");
    return sgtty ? signed(member.bytes()) : unsigned(member.bytes());
  }

  private static String signed(int bytes) {
    return switch (bytes) {
      case Byte.BYTES -> "char";
      case Short.BYTES -> "short";
      case Integer.BYTES -> "int";
      default -> "long long";
    };
  }

  private static String checked(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException("the profile has a name that is not one in C: " + name);
    }
    return name;
  }
}
