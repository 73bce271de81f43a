package org.ttycompat.ioctl;

import java.util.Optional;
import org.ttycompat.api.Structure;
import org.ttycompat.api.Tty;
import org.ttycompat.ioctl.request.Definition;
import org.ttycompat.ioctl.request.Handler;
import org.ttycompat.ioctl.request.Payload;

/** What one of a platform's requests is called and what its argument holds. */
public final class Request {
  private final Handler<GuestMemory> handler;
  private final String name;
  private final long number;
  private final Argument argument;
  private final Payload payload;

  Request(Definition<GuestMemory> definition) {
    name = definition.name();
    number = definition.number();
    payload = definition.payload();
    handler = definition.handler();
    argument =
        switch (definition.passing()) {
          case NONE -> Argument.NONE;
          case VALUE -> Argument.VALUE;
          case IN -> Argument.IN;
          case OUT -> Argument.OUT;
          case IN_OUT -> Argument.IN_OUT;
          case UNKNOWN -> Argument.UNKNOWN;
        };
  }

  /** How a request uses its argument. */
  public enum Argument {
    /** Not at all. */
    NONE,
    /** As a number. */
    VALUE,
    /** As a pointer to bytes that the call reads. */
    IN,
    /** As a pointer to bytes that the call stores. */
    OUT,
    /** As a pointer to bytes that the call reads and then stores. */
    IN_OUT,
    /** The request is not served, or is served by the embedder's handler. */
    UNKNOWN
  }

  /** The name, such as {@code TCGETS}. */
  public String name() {
    return name;
  }

  /** The guest's unsigned number. */
  public long number() {
    return number;
  }

  /** How the argument is used. */
  public Argument argument() {
    return argument;
  }

  /** The size of what the argument points to; 0 if it is no pointer. */
  public int size() {
    return payload.size();
  }

  /** The C type that the argument points to, such as {@code termios} or {@code int}; or empty. */
  public String type() {
    return payload.type();
  }

  /** The view of the modes that this request gets or sets, if it is such a request. */
  public Optional<Structure> structure() {
    return Optional.ofNullable(payload.structure());
  }

  /**
   * What these bytes mean as the argument, in the manner of strace.
   *
   * @throws IllegalArgumentException if there are not exactly {@link #size} bytes
   */
  public String describe(byte[] bytes) {
    if (bytes.length != size()) {
      throw new IllegalArgumentException(name + " takes " + size() + " bytes, not " + bytes.length);
    }
    return payload.bytesText().apply(bytes);
  }

  /** What this number means as the argument. */
  public String describe(long value) {
    return payload.valueText().apply(value);
  }

  @Override
  public String toString() {
    return name;
  }

  int serve(Tty tty, long pointerOrValue, GuestMemory memory) {
    return handler.handle(tty, pointerOrValue, memory);
  }
}
