package org.ttycompat.scenarios.engine;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.ttycompat.api.TtyState;
import org.ttycompat.ioctl.Request;
import org.ttycompat.ioctl.Stty;
import org.ttycompat.profiles.Profile;
import org.ttycompat.profiles.json.Json;

/** What a step does. Text holds one byte in each character. */
public sealed interface Action
    permits Action.Type,
        Action.Event,
        Action.Read,
        Action.Write,
        Action.Ioctl,
        Action.SetModes,
        Action.Sleep,
        PairAction {
  /** Bytes arrive from the keyboard, one at a time. */
  record Type(String text) implements Action {}

  /** Something happens to the line; {@code damaged} is the byte that came with an error. */
  record Event(Kind kind, byte damaged) implements Action {
    enum Kind {
      BREAK,
      PARITY_ERROR,
      FRAMING_ERROR,
      CARRIER_DOWN,
      CARRIER_UP;

      boolean hasByte() {
        return this == PARITY_ERROR || this == FRAMING_ERROR;
      }
    }
  }

  /** A read, which may go on waiting through later steps. */
  record Read(int size, boolean waits) implements Action {}

  /** A write that does not wait. */
  record Write(String text) implements Action {}

  /** An ioctl whose argument is the value, or else a pointer to {@code in}. */
  record Ioctl(long number, @Nullable Request request, Json in, OptionalLong value)
      implements Action {
    /** The process whose id is the argument, as in {@code {"pid": "job"}}. */
    @Nullable String pid() {
      return in.isObject() && in.get("pid").exists()
          ? PairActions.name(in.only("pid").get("pid"))
          : null;
    }
  }

  /** The modes change at once, as stty words say. */
  record SetModes(Json words, Stty stty) implements Action {
    static SetModes read(Json words, Profile profile) {
      String text = words.text();
      try {
        return new SetModes(words, Stty.parse(profile, text));
      } catch (IllegalArgumentException wrong) {
        throw words.error(String.valueOf(wrong.getMessage()));
      }
    }

    TtyState applyTo(TtyState modes) {
      try {
        return stty.applyTo(modes);
      } catch (IllegalArgumentException impossible) {
        throw words.error(String.valueOf(impossible.getMessage()));
      }
    }
  }

  /** Time passes. */
  record Sleep(int millis) implements Action {}
}
