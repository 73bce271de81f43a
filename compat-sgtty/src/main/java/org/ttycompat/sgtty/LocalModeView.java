package org.ttycompat.sgtty;

import org.ttycompat.api.TtyState;
import org.ttycompat.api.View;
import org.ttycompat.profiles.abi.Layout;

/** The {@code int} of TIOCLGET and TIOCLSET. */
final class LocalModeView implements View<LocalMode> {
  private final Mapping mapping;
  private final Layout layout;

  LocalModeView(Mapping mapping) {
    this.mapping = mapping;
    layout = mapping.layout("int");
  }

  @Override
  public LocalMode read(TtyState state) {
    return new LocalMode(mapping, mapping.local(state).bits());
  }

  @Override
  public TtyState afterRead(TtyState state) {
    return mapping.afterLocalRead(state);
  }

  @Override
  public TtyState apply(TtyState state, LocalMode mode) {
    return mapping.withLocal(state, mode.wordOn(mapping));
  }

  @Override
  public int size() {
    return layout.size();
  }

  @Override
  public LocalMode decode(byte[] bytes) {
    return new LocalMode(mapping, layout.member("value").get(layout.copyOf(bytes)));
  }

  @Override
  public byte[] encode(LocalMode mode) {
    byte[] image = new byte[size()];
    layout.member("value").put(image, mapping.widenLocal(mode.wordOn(mapping).bits()));
    return image;
  }
}
