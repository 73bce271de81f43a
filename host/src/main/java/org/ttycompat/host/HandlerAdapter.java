package org.ttycompat.host;

import org.ttycompat.api.Signal;
import org.ttycompat.host.process.Handler;

/** A program's handler as the process keeps it, so that the very same object can be given back. */
record HandlerAdapter(SignalHandler handler) implements Handler {
  static Handler wrap(SignalHandler handler) {
    if (handler == SignalHandler.SIG_DFL) {
      return DEFAULT;
    }
    return handler == SignalHandler.SIG_IGN ? IGNORE : new HandlerAdapter(handler);
  }

  static SignalHandler unwrap(Handler installed) {
    if (installed instanceof HandlerAdapter adapter) {
      return adapter.handler;
    }
    return installed == IGNORE ? SignalHandler.SIG_IGN : SignalHandler.SIG_DFL;
  }

  @Override
  public void handle(Signal signal) {
    handler.handle(signal);
  }
}
