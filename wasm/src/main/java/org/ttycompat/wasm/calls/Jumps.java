package org.ttycompat.wasm.calls;

import com.dylibso.chicory.runtime.GlobalInstance;
import java.util.Arrays;

/** The host's half of {@code longjmp}; {@code glue/jumps.c} has the other and explains both. */
final class Jumps {
  private Jumps() {}

  /** Unwinds the Java stack, through any signal handler, to the nearest {@link #invoke}. */
  static final class Jump extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The glue's function to call once the stack is unwound. */
    private final int landed;

    Jump(int landed) {
      super("longjmp to a function that has returned", null, false, false);
      this.landed = landed;
    }
  }

  static void addTo(Imports imports) {
    imports.glue(
        "unwind",
        "i",
        call -> {
          throw new Jump(call.integer(0));
        });
  }

  /** Calls the function that the first argument points to with the others. */
  static long[] invoke(Call call) {
    // The linker makes the stack pointer the first global.
    GlobalInstance stackPointer = call.instance.global(0);
    long top = stackPointer.getValue();
    try {
      long[] rest = Arrays.copyOfRange(call.arguments, 1, call.arguments.length);
      return new long[] {call.callPointer(call.integer(0), rest)};
    } catch (Jump jump) {
      do {
        stackPointer.setValue(top);
      } while (!land(call, jump));
      return new long[] {0};
    }
  }

  /** False if a signal that the landing let through has jumped again. */
  private static boolean land(Call call, Jump jump) {
    try {
      call.callPointer(jump.landed);
      return true;
    } catch (Jump again) {
      return false;
    }
  }
}
