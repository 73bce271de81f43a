package org.ttycompat.testkit.screen;

import java.util.List;
import java.util.stream.Stream;

/**
 * A control sequence, such as {@code ESC [ ? 25 h}.
 *
 * @param name what says which function it is, here "?h"
 * @param parameters the numbers as they were written, with their semicolons and colons
 */
record Sequence(String name, String parameters) {
  /** More than any screen has rows or columns, and small enough to add without overflow. */
  private static final int LARGEST = 65535;

  /** The parameters, of which there is at least one. One that was left out is 0. */
  List<Integer> numbers() {
    return numbers(parameters, ";");
  }

  static List<Integer> numbers(String text, String separator) {
    return Stream.of(text.split(separator, -1)).map(Sequence::parse).toList();
  }

  /** A parameter, or its default if it is 0 or was left out. */
  int number(int index, int byDefault) {
    List<Integer> numbers = numbers();
    return index < numbers.size() && numbers.get(index) != 0 ? numbers.get(index) : byDefault;
  }

  /** How often to do the thing. */
  int count() {
    return number(0, 1);
  }

  private static int parse(String text) {
    int value = 0;
    for (int i = 0; i < text.length() && text.charAt(i) != ':'; i++) {
      value = Math.min(LARGEST, value * 10 + text.charAt(i) - '0');
    }
    return value;
  }
}
