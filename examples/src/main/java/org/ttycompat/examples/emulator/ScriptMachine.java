package org.ttycompat.examples.emulator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.function.Consumer;

/** A Linux machine that runs {@link Script} on its console. */
final class ScriptMachine {
  final Kernel kernel;
  final Script script;

  private final Consumer<String> trace;

  ScriptMachine(Consumer<String> trace) {
    this.trace = trace;
    kernel = new Kernel(trace);
    script = new Script(kernel);
  }

  /** Types at the console, runs until every process sleeps, and returns what the screen showed. */
  String type(String text) {
    trace.accept("keyboard: " + Machine.visible(text));
    byte[] keys = text.getBytes(ISO_8859_1);
    byte[] output = new byte[256];
    StringBuilder screen = new StringBuilder();
    int typed = 0;
    for (boolean busy = true; busy; ) {
      int taken = kernel.console.offer(keys, typed, keys.length - typed);
      typed += taken;
      boolean ran = script.step();
      int shown = kernel.console.transmit(output, 0, output.length);
      screen.append(new String(output, 0, shown, ISO_8859_1));
      busy = taken > 0 || ran || shown > 0;
    }
    if (!screen.isEmpty()) {
      trace.accept("screen: " + Machine.visible(screen.toString()));
    }
    return screen.toString();
  }
}
