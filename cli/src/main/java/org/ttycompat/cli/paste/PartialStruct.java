package org.ttycompat.cli.paste;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ttycompat.ioctl.Request;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.abi.Layout;
import org.ttycompat.profiles.abi.Member;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.scenarios.engine.Field;
import org.ttycompat.scenarios.engine.Struct;

/**
 * A structure as far as a paste gives it. The readers fill it in, and it knows which bits they did.
 */
public final class PartialStruct {
  private final Struct shape;
  private final byte[] bytes;
  private final byte[] given;
  private final List<String> notes = new ArrayList<>();

  /** Nothing yet of what the request points to. An array of text has no members. */
  PartialStruct(Profile profile, Request request) {
    bytes = new byte[request.size()];
    given = new byte[bytes.length];
    Platform platform = Platform.of(profile);
    if (platform.encodings().layouts().containsKey(request.type())) {
      shape = Struct.of(profile, request);
    } else {
      Layout text = new Layout(request.type(), request.size(), Map.of());
      shape = new Struct(platform, text, null, false, new byte[bytes.length]);
    }
  }

  /** The structure, with zero for what was left out. */
  public Struct struct() {
    return shape.holding(bytes);
  }

  /** The structure, with what was left out taken from another. */
  public Struct over(Struct defaults) {
    byte[] merged = defaults.bytes().clone();
    for (int i = 0; i < merged.length; i++) {
      merged[i] = (byte) (merged[i] & ~given[i] | bytes[i]);
    }
    return shape.holding(merged);
  }

  /** The bits of a field that the paste gave. */
  public long givenBits(Field field) {
    Member member = shape.layout().members().get(field.name());
    return member == null ? given[offsetOfSlot(field.name())] & 0xff : member.get(given);
  }

  /** Whether the paste gave all of a field. */
  public boolean gives(Field field) {
    Member member = shape.layout().members().get(field.name());
    return givenBits(field) == (member == null ? 0xff : member.mask());
  }

  /** The names of the fields of which something was left out. */
  public List<String> leftOut() {
    return Field.of(struct()).stream().filter(field -> !gives(field)).map(Field::name).toList();
  }

  /** How the paste was read, where there was a choice. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  Struct shape() {
    return shape;
  }

  void note(String text) {
    notes.add(text);
  }

  int offsetOfSlot(String name) {
    return shape.platform().codec(shape.layout().name()).offsetOf(name);
  }

  void putByte(int offset, long value) {
    if (value < Byte.MIN_VALUE || value > 0xff) {
      throw new IllegalArgumentException(value + " does not fit a byte");
    }
    bytes[offset] = (byte) value;
    given[offset] = -1;
  }

  /** Debuggers print a char or a short with its sign. */
  void put(Member member, long value) {
    boolean fitsWithSign = value < 0 && value >= ~(member.mask() >>> 1);
    member.putExact(bytes, fitsWithSign ? value & member.mask() : value);
    member.put(given, -1);
  }

  void putBits(Member member, long mask, long value) {
    member.put(bytes, member.get(bytes) & ~mask | value & mask);
    member.put(given, member.get(given) | mask);
  }
}
