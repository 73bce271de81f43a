package org.ttycompat.host;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ttycompat.api.Choice;
import org.ttycompat.api.ControlChar;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Signal;
import org.ttycompat.api.Tty;
import org.ttycompat.sgtty.LocalFlag;
import org.ttycompat.sgtty.SgttyFlag;

/** The headers repeat other types' constants, so a new constant has to be added to one of them. */
class HeadersTest {
  @Test
  void sgttyHeadersHoldEveryConstantOfTheirTypes() throws IllegalAccessException {
    assertHolds(SgttyHeaders.class, SgttyFlag.class, LocalFlag.class);
  }

  @Test
  void termioHeadersHoldEveryConstantOfTheirTypes() throws IllegalAccessException {
    assertHolds(TermioHeaders.class, Mode.class, Choice.class);
    assertHolds(TermioHeaders.class, Tty.When.class, Tty.Queue.class, Tty.Flow.class);
  }

  @Test
  void bothHoldTheSignalsErrorsAndCharacters() throws IllegalAccessException {
    assertHolds(Headers.class, Signal.class, SignalHandler.class, SignalMask.How.class);
    assertHolds(Headers.class, Errno.class, ControlChar.class);
  }

  @Test
  void everyRequestIsInOneOfThem() throws IllegalAccessException {
    Map<String, Object> either = constants(SgttyHeaders.class);
    either.putAll(constants(TermioHeaders.class));
    constants(Ioctl.class).forEach((name, value) -> assertEquals(value, either.get(name), name));
  }

  private static void assertHolds(Class<?> headers, Class<?>... types)
      throws IllegalAccessException {
    Map<String, Object> held = constants(headers);
    for (Class<?> type : types) {
      constants(type)
          .forEach((name, value) -> assertEquals(value, held.get(name), name + " in " + headers));
    }
  }

  private static Map<String, Object> constants(Class<?> type) throws IllegalAccessException {
    Map<String, Object> constants = new HashMap<>();
    for (Field field : type.getFields()) {
      constants.put(field.getName(), field.get(null));
    }
    return constants;
  }
}
