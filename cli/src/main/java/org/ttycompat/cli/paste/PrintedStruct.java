package org.ttycompat.cli.paste;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ttycompat.profiles.abi.Layout;
import org.ttycompat.profiles.abi.Member;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.json.Words;
import org.ttycompat.scenarios.engine.Struct;

/** A structure printed member by member, by gdb or by strace: {@code {c_iflag = 1280, ...}}. */
final class PrintedStruct {
  private static final Pattern START = Pattern.compile("\\{\\s*+\\w++\\s*+=");
  private static final Pattern MEMBER =
      Pattern.compile("(\\w++(?:\\[\\w++])?)\\s*+=\\s*+(.*+)", Pattern.DOTALL);
  private static final Pattern SLOT =
      Pattern.compile("(?:c_cc)?\\[_?(\\w++)](?:\\s*+=\\s*+(.*+))?");
  private static final Pattern REPEAT = Pattern.compile("(.*) <repeats (\\d{1,3}) times>");

  /** Each member's text. gdb breaks a string at a run of one byte, so a member has pieces. */
  private final Map<String, List<String>> members = new LinkedHashMap<>();

  /**
   * Reads the first structure in a text, which may have gdb's prompt and {@code $1 =} before it.
   */
  PrintedStruct(String text) {
    Matcher start = START.matcher(text);
    if (!start.find()) {
      throw new IllegalArgumentException(
          "expected {MEMBER = VALUE, ...}, not " + Words.quote(text));
    }
    if (text.substring(0, start.start()).matches("(?s).*\\bp(rint)? ?/t.*")) {
      throw new IllegalArgumentException("binary numbers look like decimal ones; print with p/x");
    }
    int end = Literal.closing(text, start.start());
    if (end < 0) {
      throw new IllegalArgumentException("the structure is cut short: it has no closing brace");
    }
    if (isIn(text.substring(end))) {
      throw new IllegalArgumentException(
          "the paste has more than one structure; give one at a time");
    }
    List<String> pieces = new ArrayList<>();
    for (String item : Literal.items(text.substring(start.start() + 1, end))) {
      Matcher member = MEMBER.matcher(item);
      if (member.matches()) {
        pieces = new ArrayList<>(List.of(member.group(2)));
        // Older strace writes c_iflags, and musl writes __c_ispeed.
        String name = member.group(1).replaceFirst("^__", "").replaceFirst("^(c_.flag)s$", "$1");
        if (members.put(name, pieces) != null) {
          throw new IllegalArgumentException(Words.quote(name) + " is given twice");
        }
      } else if (item.matches("(?s)\\{\\s*+__[io]speed.*")) {
        // Since glibc 2.42 each speed is a union without a name.
        members.put(item.contains("__ispeed") ? "c_ispeed" : "c_ospeed", List.of("0"));
      } else if (!item.equals("...") && !item.isEmpty()) {
        pieces.add(item);
      }
    }
  }

  static boolean isIn(String text) {
    return START.matcher(text).find();
  }

  /** Whether this could be a print of the structure. Termio differs from termios in its slots. */
  boolean fits(Struct struct) {
    Map<String, Member> own = struct.layout().members();
    if (!own.containsKey(members.keySet().iterator().next())) {
      return false;
    }
    boolean isTermio = struct.layout().name().equals("termio");
    return !isTermio
        || members.containsKey("c_cc")
            && !members.containsKey("c_ispeed")
            && elements(members.get("c_cc")).size() <= struct.layout().member("c_cc").count();
  }

  void fill(PartialStruct target) {
    Struct shape = target.shape();
    boolean isLibrarys = isLibrarys(target);
    if (members.containsKey("c_cc")) {
      fillSlots(target, members.get("c_cc"));
    }
    members.forEach(
        (name, pieces) -> {
          if (name.equals("c_cc") || isLibrarys && name.endsWith("speed")) {
            return;
          }
          if (pieces.size() > 1) {
            throw new IllegalArgumentException(
                "expected MEMBER = VALUE, not " + Words.quote(pieces.get(1)));
          }
          Matcher slot = SLOT.matcher(name);
          if (slot.matches()) {
            target.putByte(
                target.offsetOfSlot(slot.group(1)), number(shape.platform(), pieces.get(0)));
          } else {
            fillMember(target, name, pieces.get(0));
          }
        });
  }

  /** Whether this has more slots or members than the kernel's, as the C library's termios does. */
  private boolean isLibrarys(PartialStruct target) {
    if (!members.containsKey("c_cc")) {
      return false;
    }
    Layout layout = target.shape().layout();
    int slots = elements(members.get("c_cc")).size();
    int kernels = layout.member("c_cc").count();
    if (slots > kernels) {
      LibraryTermios.explain(target, "c_cc has " + slots + " slots, not " + kernels);
      return true;
    }
    // gdb may have been told to cut strings short.
    if (members.containsKey("c_ispeed") && !layout.members().containsKey("c_ispeed")) {
      LibraryTermios.explain(target, "it has c_ispeed");
      return true;
    }
    return false;
  }

  private static void fillMember(PartialStruct target, String name, String value) {
    Member member = target.shape().layout().member(name);
    if (member.bytes() > 1 && value.endsWith("'")) {
      throw new IllegalArgumentException("p/c shows only one byte of " + name + "; print with p/x");
    }
    String table = name.matches("c_.flag|sg_flags") ? name.replace("c_", "") : "";
    target.put(member, Symbols.value(target.shape().platform(), table, value));
  }

  private static void fillSlots(PartialStruct target, List<String> pieces) {
    List<String> elements = elements(pieces);
    Member array = target.shape().layout().member("c_cc");
    Platform platform = target.shape().platform();

    for (int i = 0; i < Math.min(elements.size(), array.count()); i++) {
      Matcher slot = SLOT.matcher(elements.get(i));
      int index = i;
      String value = elements.get(i);
      if (slot.matches() && slot.group(2) != null) {
        value = slot.group(2);
        index =
            slot.group(1).matches("\\d{1,3}")
                ? Integer.parseInt(slot.group(1))
                : target.offsetOfSlot(slot.group(1)) - array.offset();
      }
      if (index >= array.count()) {
        throw new IllegalArgumentException("c_cc has no slot " + index + " on " + platform);
      }
      target.putByte(array.offset() + index, number(platform, value));
    }
    // gdb takes a last NUL for the end of a string, and does not print it.
    if (elements.size() == array.count() - 1
        && pieces.get(pieces.size() - 1).matches(".*(\"|times>)")) {
      target.putByte(array.offset() + elements.size(), 0);
    }
  }

  /** The text of each element of an array, which is in brackets, in quotes, or in runs. */
  private static List<String> elements(List<String> pieces) {
    String first = pieces.get(0);
    boolean isList = pieces.size() == 1 && (first.startsWith("{") || first.startsWith("["));
    List<String> elements = new ArrayList<>();
    for (String piece : isList ? Literal.items(Literal.inside(first)) : pieces) {
      Matcher repeat = REPEAT.matcher(piece);
      if (repeat.matches()) {
        elements.addAll(Collections.nCopies(Integer.parseInt(repeat.group(2)), repeat.group(1)));
      } else if (piece.startsWith("\"")) {
        Literal.bytes(piece).forEach(value -> elements.add(value.toString()));
      } else if (!piece.equals("...") && !piece.isEmpty()) {
        elements.add(piece.replaceFirst("\\.\\.\\.$", ""));
      }
    }
    return elements;
  }

  private static long number(Platform platform, String text) {
    return Symbols.value(platform, "", text);
  }
}
