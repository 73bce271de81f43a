package org.ttycompat.scenarios.engine;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.TtyState;
import org.ttycompat.ioctl.Request;
import org.ttycompat.profiles.abi.Platform;
import org.ttycompat.profiles.json.Json;
import org.ttycompat.profiles.json.Words;

/**
 * A step that has been taken.
 *
 * @param platform where
 * @param step which
 * @param in the bytes that an ioctl was given
 * @param returned what an ioctl returned to the guest
 * @param outcome what the step did
 * @param before the modes when it began
 */
public record Played(
    Platform platform, Step step, byte[] in, int returned, Outcome outcome, TtyState before) {
  /** The step's line with the actual results in place of any that it had. */
  public String toJson() {
    Map<String, Object> line = Step.members(step.json());
    Outcome.KEYS.forEach(line::remove);
    line.putAll(outcome.toPlain());
    return Json.of(step.place(), line).toString();
  }

  /**
   * Makes the public record of a difference, which lies in the package that uses this one.
   *
   * @param <D> that record
   */
  @FunctionalInterface
  public interface Report<D> {
    /** The record of a step whose results are not those expected. */
    D of(String place, String step, String expected, String actual, TtyState modes);
  }

  /** How the results differ from those on the step's line, if they do. */
  public <D> Optional<D> difference(Report<D> report) {
    Outcome expected = Outcome.read(step.json(), this::expectedStructure);
    if (expected.equals(outcome)) {
      return Optional.empty();
    }
    Notation notation = new Notation(this);
    return Optional.of(
        report.of(
            Words.printable(step.place()),
            notation.call(),
            notation.results(expected),
            notation.results(outcome),
            before));
  }

  /** The request of an ioctl that the platform knows. */
  public @Nullable Request request() {
    return step.action() instanceof Action.Ioctl ioctl ? ioctl.request() : null;
  }

  /** Whatever an expectation by name leaves unsaid is taken from the actual structure. */
  private byte[] expectedStructure(Json out) {
    if (!out.isObject()) {
      return out.hex();
    }
    Struct blank = Struct.argumentOf(platform, request(), out);
    String stored = outcome.reply().out();
    byte[] actual = HexFormat.of().parseHex(stored == null ? "" : stored);
    return blank.holding(Arrays.copyOf(actual, blank.bytes().length)).with(out).bytes();
  }
}
