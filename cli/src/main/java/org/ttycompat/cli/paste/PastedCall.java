package org.ttycompat.cli.paste;

import java.util.Optional;
import java.util.OptionalLong;
import org.ttycompat.ioctl.Request;

/**
 * A request, with as much of its argument and its result as was pasted.
 *
 * @param request what was asked
 * @param struct what the argument points to
 * @param value the argument, if it is passed by value
 * @param result what strace shows after the equals sign, or empty
 * @param line the line of the strace log that has the call, or 0 if it came from none
 */
public record PastedCall(
    Request request, Optional<PartialStruct> struct, OptionalLong value, String result, long line) {
  static PastedCall of(Request request, Optional<PartialStruct> struct, OptionalLong value) {
    return new PastedCall(request, struct, value, "", 0);
  }

  /** Whether strace shows an error as its result. */
  public boolean failed() {
    return result.startsWith("-1") || result.startsWith("? E");
  }
}
