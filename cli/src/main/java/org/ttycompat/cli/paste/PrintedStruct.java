package org.ttycompat.cli.paste;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
            && elements(members.get("c_cc")).size() <= struct.layout().member("c_cc").count();
  }

  void fill(PartialStruct target) {
    Struct shape = target.shape();
    boolean isLibrarys =
        members.containsKey("c_cc")
            && fillSlots(target, elements(members.get("c_cc")), members.get("c_cc"));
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
            String table = name.matches("c_.flag|sg_flags") ? name.replace("c_", "") : "";
            target.put(
                shape.layout().member(name), Symbols.value(shape.platform(), table, pieces.get(0)));
          }
        });
  }

  /** Fills c_cc, and says whether it is longer than the kernel's, as the C library's is. */
  private static boolean fillSlots(
      PartialStruct target, List<String> elements, List<String> pieces) {
    Member array = target.shape().layout().member("c_cc");
    Platform platform = target.shape().platform();
    boolean isLonger = elements.size() > array.count();
    if (isLonger) {
      LibraryTermios.explain(
          target, "c_cc has " + elements.size() + " slots, not " + array.count());
    }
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
    return isLonger;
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
