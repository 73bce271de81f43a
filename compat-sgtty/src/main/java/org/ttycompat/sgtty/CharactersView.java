package org.ttycompat.sgtty;

import static org.ttycompat.api.ControlChar.DISABLED;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.View;
import org.ttycompat.profiles.abi.Layout;

/**
 * A structure of six special characters.
 *
 * @param <S> the structure's type
 */
final class CharactersView<S> implements View<S> {
  private final Mapping mapping;
  private final Layout layout;
  private final List<String> members;
  private final Function<int[], S> pack;
  private final Function<S, int[]> unpack;
  private final Function<TtyState, int[]> getter;
  private final BiFunction<TtyState, int[], TtyState> setter;

  CharactersView(
      Mapping mapping,
      String structure,
      List<String> members,
      Function<int[], S> pack,
      Function<S, int[]> unpack,
      Function<TtyState, int[]> getter,
      BiFunction<TtyState, int[], TtyState> setter) {
    this.mapping = mapping;
    this.layout = mapping.layout(structure);
    this.members = members;
    this.pack = pack;
    this.unpack = unpack;
    this.getter = getter;
    this.setter = setter;
  }

  static void check(List<String> members, int... values) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] < DISABLED || values[i] > 0xff) {
        throw new IllegalArgumentException(
            members.get(i) + " must be 0 to 255 or DISABLED, not " + values[i]);
      }
    }
  }

  static int[] replace(int[] values, List<ControlChar> order, ControlChar which, int value) {
    if (!order.contains(which)) {
      throw new IllegalArgumentException("the structure holds " + order + ", not " + which);
    }
    values[order.indexOf(which)] = value;
    return values;
  }

  static String describe(List<String> members, int[] values) {
    return IntStream.range(0, values.length)
        .mapToObj(i -> members.get(i) + "=" + ControlChar.describe(values[i]))
        .collect(Collectors.joining(", ", "{", "}"));
  }

  @Override
  public S read(TtyState state) {
    return pack.apply(asStored(getter.apply(state)));
  }

  @Override
  public TtyState afterRead(TtyState state) {
    return mapping.afterCharactersRead(state);
  }

  @Override
  public TtyState apply(TtyState state, S structure) {
    return setter.apply(state, asStored(unpack.apply(structure)));
  }

  @Override
  public int size() {
    return layout.size();
  }

  @Override
  public S decode(byte[] bytes) {
    byte[] image = layout.copyOf(bytes);
    int[] values = new int[members.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = mapping.toCharacter((int) layout.member(members.get(i)).get(image));
    }
    return pack.apply(values);
  }

  @Override
  public byte[] encode(S structure) {
    byte[] image = new byte[size()];
    int[] values = unpack.apply(structure);
    for (int i = 0; i < values.length; i++) {
      layout.member(members.get(i)).put(image, mapping.toByte(values[i]));
    }
    return image;
  }

  /** The platform cannot tell its disabling byte from a disabled character. */
  private int[] asStored(int[] values) {
    int[] stored = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      stored[i] = mapping.toCharacter(mapping.toByte(values[i]));
    }
    return stored;
  }
}
