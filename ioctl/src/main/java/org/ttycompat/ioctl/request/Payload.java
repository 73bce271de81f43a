package org.ttycompat.ioctl.request;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.Structure;
import org.ttycompat.api.View;
import org.ttycompat.profiles.abi.Layout;
import org.ttycompat.profiles.abi.Member;
import org.ttycompat.profiles.abi.ModeCodec;
import org.ttycompat.profiles.json.Words;

/**
 * What a request's argument carries, and how to show it.
 *
 * @param type the C type pointed to
 * @param size its size
 * @param structure the view that it is, if any
 * @param bytesText shows the bytes pointed to
 * @param valueText shows an argument passed by value
 */
public record Payload(
    String type,
    int size,
    @Nullable Structure structure,
    Function<byte[], String> bytesText,
    Function<Long, String> valueText) {
  private static final Function<Long, String> DECIMAL = String::valueOf;

  /** For an argument that is a plain number, or is not used. */
  public static final Payload NOTHING = value(DECIMAL);

  static Payload value(Function<Long, String> text) {
    return new Payload("", 0, null, bytes -> "", text);
  }

  static Payload of(String type, @Nullable Structure structure, View<?> view) {
    return new Payload(
        type, view.size(), structure, bytes -> view.decode(bytes).toString(), DECIMAL);
  }

  static Payload of(ModeCodec codec, Structure structure) {
    return new Payload(
        codec.layout().name(), codec.layout().size(), structure, codec::describe, DECIMAL);
  }

  /** A string that ends at a NUL, in a buffer of this size. */
  static Payload text(int size) {
    return new Payload(
        "char[" + size + "]",
        size,
        null,
        bytes -> '"' + Words.printable(new String(bytes, ISO_8859_1).split("\0", 2)[0]) + '"',
        DECIMAL);
  }

  /** A structure of plain numbers. */
  static Payload of(Layout layout) {
    return of(
        layout,
        bytes ->
            layout.members().values().stream()
                .map(member -> member.name() + "=" + numberIn(member, bytes))
                .collect(Collectors.joining(", ", "{", "}")));
  }

  static Payload of(Layout layout, Function<byte[], String> text) {
    return new Payload(layout.name(), layout.size(), null, text, DECIMAL);
  }

  /** A template's length is the one signed member, since -1 has a meaning there. */
  private static long numberIn(Member member, byte[] bytes) {
    return member.name().equals("dt_tlen") ? member.getSigned(bytes) : member.get(bytes);
  }
}
