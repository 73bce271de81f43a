package org.ttycompat.host.link;

import org.ttycompat.host.process.Host;

/** A host whose far end is behind a {@link Wire}, which is what knows of its end and hangs up. */
public abstract class WiredHost implements Host {
  /** The wire to the far end. */
  protected abstract Wire wire();

  @Override
  public final boolean hasKeyboardEnded() {
    return wire().hasKeyboardEnded();
  }

  @Override
  public final boolean hasInputEnded() {
    return wire().hasInputEnded();
  }

  @Override
  public final void hangUp() {
    wire().hangUp();
  }
}
