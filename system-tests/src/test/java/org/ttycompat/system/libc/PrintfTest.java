package org.ttycompat.system.libc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.ttycompat.host.Stdio.sprintf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code Stdio.sprintf} beside the C library's. */
class PrintfTest {
  private static final int CALLS = 4000;

  private final Random random = new Random(12);

  private record Call(String format, List<Object> arguments) {
    String inC() {
      return arguments.stream()
          .map(PrintfTest::literal)
          .collect(Collectors.joining(", ", "printf(\"" + format + "\\n\", ", ");\n"));
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void randomDirectivesGiveTheBytesOfTheCLibrary(@TempDir Path directory) throws Exception {
    List<Call> calls = Stream.generate(this::anyCall).limit(CALLS).toList();
    String body = calls.stream().map(Call::inC).collect(Collectors.joining());
    String source = "#include <math.h>\n#include <stdio.h>\nint main(void) {\n" + body + "}\n";
    String[] expected = Native.outputOfC(directory, source).split("\n");
    assertEquals(CALLS, expected.length);
    for (int i = 0; i < CALLS; i++) {
      Call call = calls.get(i);
      assertEquals(expected[i], sprintf(call.format(), call.arguments().toArray()), call.inC());
    }
  }

  @Test
  void oldProgramsGetWhatTheyExpect() {
    assertEquals(
        "-5 4294967295 ab \351 100%", sprintf("%ld %u %.*s %c 100%%", -5L, -1, 2, "abc", 0351));
    assertEquals("ffffffff ffffffffffffffff", sprintf("%lx %lx", -1, -1L));
    assertEquals("4294967296 10 4294967295", sprintf("%D %O %U", 1L << 32, 8, -1));
    assertEquals(
        "a b (null)", sprintf("%s %s %s", new byte[] {'a', 0, 'x'}, new char[] {'b'}, null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "%d %d|%d in \"%d %d\" has no argument",
        "%s|%s in \"%s\" needs a string, not Integer",
        "%f|%f in \"%f\" needs a double, not Integer",
        "%n|%n in \"%n\" is not supported",
        "%1$d|%1$ in \"%1$d\" is not supported",
        "50%|% in \"50%\" is cut short",
        "%99999999999d|%99999999999d in \"%99999999999d\" has a width or precision above 16777216"
      })
  void aMistakeIsNamed(String format, String message) {
    assertEquals(
        message,
        assertThrows(IllegalArgumentException.class, () -> sprintf(format, 1)).getMessage());
  }

  private Call anyCall() {
    StringBuilder format = new StringBuilder("[%");
    List<Object> arguments = new ArrayList<>();
    "-+ #0".chars().filter(flag -> random.nextInt(4) == 0).forEach(format::appendCodePoint);
    String width = oneOf("", "", "1", "7", "24", "*");
    String precision = oneOf("", "", ".", ".0", ".1", ".3", ".17", ".*");
    for (String count : List.of(width, precision)) {
      format.append(count);
      if (count.endsWith("*")) {
        arguments.add(random.nextInt(-9, 20));
      }
    }
    format.append(addConversion(arguments)).append(']');
    return new Call(format.toString(), arguments);
  }

  private String addConversion(List<Object> arguments) {
    long number = oneOf(0L, -1L, Long.MIN_VALUE, random.nextLong() >> random.nextInt(64));
    String integer = oneOf("d", "i", "u", "o", "x", "X");
    switch (random.nextInt(8)) {
      case 0, 1 -> {
        arguments.add((int) number);
        return oneOf("", "", "h", "hh") + integer;
      }
      case 2 -> {
        arguments.add(number);
        return oneOf("l", "ll", "z", "j") + integer;
      }
      case 3 -> {
        arguments.add(oneOf(0, 0351, (int) 'a', 0x141, -23));
        return "c";
      }
      case 4 -> {
        arguments.add(oneOf("", "tty", "caf\351 au lait"));
        return "s";
      }
      default -> {
        arguments.add(anyDouble());
        return oneOf("e", "E", "f", "F", "g", "G", "a", "A");
      }
    }
  }

  private double anyDouble() {
    return switch (random.nextInt(5)) {
      case 0 -> oneOf(0.0, -0.0, Double.NaN, Double.NEGATIVE_INFINITY, Double.MIN_VALUE, 1e300);
      case 1 -> random.nextInt(-200, 200) / 16.0; // Exact ties.
      case 2 -> oneOf(0.15, 9.9999, 0.00009999995, 1e-5, 100_000.0, 1e6);
      default -> random.nextGaussian() * Math.pow(10, random.nextInt(-8, 22));
    };
  }

  @SafeVarargs
  private <T> T oneOf(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static String literal(Object value) {
    if (value instanceof Double real) {
      return Double.toHexString(real)
          .replace("Infinity", "(double) INFINITY")
          .replace("NaN", "(double) NAN");
    }
    if (value instanceof Long number) {
      return "(long) 0x" + Long.toHexString(number) + "UL";
    }
    return value instanceof String ? "\"" + value + "\"" : "(int) " + value;
  }
}
