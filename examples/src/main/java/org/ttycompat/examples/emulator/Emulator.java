package org.ttycompat.examples.emulator;

import java.util.function.Consumer;

/**
 * Runs a guest up to a half-typed line, saves it, and plays two endings from that state. Then it
 * runs a guest that opens a pseudo-terminal pair.
 */
public final class Emulator {
  private Emulator() {}

  /** Prints each system call, key and signal. It takes no arguments. */
  public static void main(String[] arguments) {
    if (arguments.length > 0) {
      System.err.println("the emulator example takes no arguments");
      System.exit(2);
    }
    demonstrate(System.out::println);
    demonstrateScript(System.out::println);
  }

  static void demonstrateScript(Consumer<String> out) {
    Consumer<String> trace = line -> out.accept("  " + line);
    out.accept("Boot Linux, and run cat under script");
    ScriptMachine machine = new ScriptMachine(trace);
    machine.type("hello\r");
    machine.type("\004");
    trace.accept("typescript: " + Machine.visible(machine.script.typescript()));
  }

  static void demonstrate(Consumer<String> out) {
    Consumer<String> trace = line -> out.accept("  " + line);
    out.accept("Boot, and save in the middle of a line");
    Machine machine = Machine.boot(trace);
    machine.run();
    machine.type("sec");
    Machine.SaveState saved = machine.save();

    out.accept("Restore, and finish the line");
    machine = Machine.restore(saved, trace);
    machine.type("ret\r");
    trace.accept("memory: " + Machine.visible(machine.string(Guest.LINE)));

    out.accept("Restore again, and interrupt");
    Machine.restore(saved, trace).type("\003");
  }
}
