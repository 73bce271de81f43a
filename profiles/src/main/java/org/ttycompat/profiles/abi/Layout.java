package org.ttycompat.profiles.abi;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.Words;

/**
 * The size and members of a C structure.
 *
 * @param name the structure's name
 * @param size its size with padding
 * @param members its members, by name, in the order of their offsets
 */
public record Layout(String name, int size, Map<String, Member> members) {
  /** The largest structure that a profile may describe. */
  public static final int MAX_SIZE = 256;

  private static final String MODES =
      "c_iflag c_oflag c_cflag c_lflag c_cc c_line? c_ispeed? c_ospeed? c_pgflag? c_pglen? c_history?";

  /** The members of each structure; a question mark makes one optional. */
  private static final Map<String, String> SHAPES =
      Map.ofEntries(
          Map.entry("termios", MODES),
          Map.entry("termios2", MODES),
          Map.entry("termios32", MODES),
          Map.entry("termio", MODES),
          Map.entry("sgttyb", "sg_ispeed sg_ospeed sg_erase sg_kill sg_flags"),
          Map.entry("tchars", "t_intrc t_quitc t_startc t_stopc t_eofc t_brkc"),
          Map.entry("ltchars", "t_suspc t_dsuspc t_rprntc t_flushc t_werasc t_lnextc"),
          Map.entry("winsize", "ws_row ws_col ws_xpixel ws_ypixel"),
          Map.entry("tty_page", "tp_flags tp_slen"),
          Map.entry("tlog", "tl_flags tl_msgqid"),
          Map.entry("dostmplt", "dt_tbuf dt_tlen"));

  /** The members that hold wider values than one byte, besides those of {@code winsize}. */
  private static final Set<String> WIDE =
      Set.of(
          "c_iflag",
          "c_oflag",
          "c_cflag",
          "c_lflag",
          "c_ispeed",
          "c_ospeed",
          "c_history",
          "sg_flags",
          "tl_flags",
          "tl_msgqid",
          "dt_tbuf",
          "dt_tlen");

  /** The member of this name, which the structure must have. */
  public Member member(String memberName) {
    Member member = members.get(memberName);
    if (member == null) {
      throw new IllegalArgumentException("struct " + name + " has no " + memberName + " here");
    }
    return member;
  }

  /** A copy of bytes that must be exactly this structure. */
  public byte[] copyOf(byte[] bytes) {
    if (bytes.length != size) {
      throw new IllegalArgumentException(name + " takes " + size + " bytes, not " + bytes.length);
    }
    return bytes.clone();
  }

  /** A lone integer, as a structure with the one member {@code value}. */
  static Layout scalar(String name, int bytes, ByteOrder order) {
    return new Layout(name, bytes, Map.of("value", new Member(name, 0, bytes, 1, 1, order)));
  }

  static Layout read(String name, Json json, ByteOrder order) {
    String shape = SHAPES.get(name);
    if (shape == null) {
      throw json.error(Words.unknown("structure", name, SHAPES.keySet()));
    }
    int size = json.only("size", "members").get("size").integer(1, MAX_SIZE);
    Json listed = json.get("members").only(shape.replace("?", "").split(" "));
    List<Member> found = new ArrayList<>();
    for (String member : shape.split(" ")) {
      String bare = member.replace("?", "");
      if (listed.get(bare).exists() || bare.equals(member)) {
        insertByOffset(found, readMember(bare, listed.get(bare), order));
      }
    }

    Map<String, Member> members = new LinkedHashMap<>();
    Member previous = null;
    for (Member member : found) {
      if (previous != null && member.offset() < previous.end()) {
        throw listed.get(member.name()).error("overlaps " + previous.name());
      }
      if (member.end() > size) {
        throw listed.get(member.name()).error("ends beyond the structure's " + size + " bytes");
      }
      members.put(member.name(), member);
      previous = member;
    }
    return new Layout(name, size, Collections.unmodifiableMap(members));
  }

  private static void insertByOffset(List<Member> members, Member member) {
    int place = members.size();
    while (place > 0 && members.get(place - 1).offset() > member.offset()) {
      place--;
    }
    members.add(place, member);
  }

  private static int widest(String member) {
    if (member.startsWith("ws_")) {
      return Short.BYTES;
    }
    return WIDE.contains(member) ? Long.BYTES : 1;
  }

  private static Member readMember(String name, Json json, ByteOrder order) {
    boolean array = name.equals("c_cc");
    if (array) {
      json.only("offset", "bytes", "count", "used");
    } else {
      json.only("offset", "bytes");
    }
    int offset = json.get("offset").integer(0, MAX_SIZE);

    int bytes = json.get("bytes").integer(name.equals("sg_flags") ? 2 : 1, widest(name));
    if (Integer.bitCount(bytes) != 1) {
      throw json.get("bytes").error("a member is 1, 2, 4 or 8 bytes wide");
    }
    int count = array ? json.get("count").integer(1, CharacterSlots.MAX_SLOTS) : 1;
    int used = json.get("used").exists() ? json.get("used").integer(1, count) : count;
    return new Member(name, offset, bytes, count, used, order);
  }
}
