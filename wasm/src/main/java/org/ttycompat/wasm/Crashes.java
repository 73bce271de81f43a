package org.ttycompat.wasm;

import com.dylibso.chicory.runtime.Instance;
import com.dylibso.chicory.wasm.types.NameCustomSection;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a C programmer what a failure inside Chicory means, and in which function it happened. */
final class Crashes {
  private static final String STACK_OVERFLOW = "stack overflow";
  private static final String BAD_POINTER = "use of a bad pointer";

  /** What Chicory says, and what we say. */
  private static final Map<String, String> MEANINGS =
      Map.of(
          "stack exhausted", STACK_OVERFLOW,
          "out of bounds memory", BAD_POINTER,
          "by zero", "division by zero",
          "unreachable", "abort, or code that should never be reached",
          "indirect call type", "a call through a pointer that does not match the function's types",
          "uninitialized element", "a call through a bad pointer",
          "undefined element", "a call through a bad pointer");

  /** Chicory's compiler names a method by the index of its function. */
  private static final Pattern COMPILED = Pattern.compile("func_(\\d+)");

  /** A function that calls no other uses the stack without moving the stack pointer. */
  private static final int NEARLY_FULL = 4096;

  private Crashes() {}

  static WasmTrap explain(LoadedModule program, Instance instance, Throwable failure) {
    String meaning = meaning(failure);
    // In a program of ours the stack grows down to address 0, and the first global points to it.
    if (meaning.equals(BAD_POINTER)
        && program.profile.isPresent()
        && (int) instance.global(0).getValue() < NEARLY_FULL) {
      meaning = STACK_OVERFLOW;
    }
    return new WasmTrap(program.name + ": " + meaning + place(program, failure), failure);
  }

  private static String meaning(Throwable failure) {
    if (failure instanceof StackOverflowError) {
      return STACK_OVERFLOW;
    }
    if (failure instanceof OutOfMemoryError) {
      return "the JVM's heap is too small for the program's memory";
    }
    String message = String.valueOf(failure.getMessage());
    return MEANINGS.entrySet().stream()
        .filter(known -> message.contains(known.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(message);
  }

  private static String place(LoadedModule program, Throwable failure) {
    NameCustomSection names = program.module.nameSection();
    Throwable origin = failure.getCause() == null ? failure : failure.getCause();
    for (StackTraceElement frame : origin.getStackTrace()) {
      Matcher method = COMPILED.matcher(frame.getMethodName());
      if (names != null && method.matches()) {
        String function = names.nameOfFunction(Integer.parseInt(method.group(1)));
        return function == null ? "" : ", in " + function.replaceAll("__(program_)?main.*", "main");
      }
    }
    return "";
  }
}
