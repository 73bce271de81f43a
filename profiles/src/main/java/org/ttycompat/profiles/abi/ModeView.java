package org.ttycompat.profiles.abi;

import java.util.function.Function;
import org.ttycompat.api.TtyState;
import org.ttycompat.api.View;
import org.ttycompat.profiles.ModeStructure;
import org.ttycompat.profiles.Profile;

/**
 * A termio or termios layout as a view.
 *
 * @param <S> the structure's type
 */
public final class ModeView<S extends ModeStructure<S>> implements View<S> {
  private final ModeCodec codec;
  private final Function<byte[], S> constructor;

  /** The view of the named structure, whose values {@code constructor} makes from their bytes. */
  public ModeView(Profile profile, String structure, Function<byte[], S> constructor) {
    this.codec = Platform.of(profile).codec(structure);
    this.constructor = constructor;
  }

  @Override
  public S read(TtyState state) {
    return decode(codec.encode(state));
  }

  @Override
  public boolean accepts(S structure) {
    return codec.accepts(encode(structure));
  }

  @Override
  public TtyState apply(TtyState state, S structure) {
    return codec.decode(state, encode(structure));
  }

  @Override
  public int size() {
    return codec.layout().size();
  }

  @Override
  public S decode(byte[] bytes) {
    return constructor.apply(bytes);
  }

  @Override
  public byte[] encode(S structure) {
    byte[] bytes = structure.toBytes();
    if (bytes.length != size() || !decode(bytes).equals(structure)) {
      throw new IllegalArgumentException(
          "this is not the " + codec.layout().name() + " of this platform; translate it first");
    }
    return bytes;
  }
}
