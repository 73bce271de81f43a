package org.ttycompat.testkit.screen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** On three rows of ten columns. In the output, % stands for ESC. */
class ScreenTest {
  private static final String ACUTE = Character.toString(0x301);

  static Stream<Arguments> cases() {
    return Stream.of(
        arguments("a wide character wraps whole", "123456789端x", "123456789|端x|", 1, 3),
        arguments("one that fits does not", "12345678端", "12345678端||", 0, 9),
        arguments("nor without wrapping", "%[?7l123456789端ab", "123456789b||", 0, 9),
        arguments("half of one is nothing", "端末%[2Gx%[3Gy", " xy||", 0, 3),
        arguments("it is inserted whole", "ab\r%[4h端", "端ab||", 0, 2),
        arguments("an accent joins its letter", "e" + ACUTE + "x", "e" + ACUTE + "x||", 0, 2),
        arguments("at the margin too", "%[10Ge" + ACUTE, "         e" + ACUTE + "||", 0, 9),
        arguments("tabs stop every eight", "a\tb", "a       b||", 0, 9),
        arguments("tab stops can be set", "%[3g%[4G%H\r\ta%[Zb", "   b||", 0, 4),
        arguments("moving right never wraps", "%[99Cx", "         x||", 0, 9),
        arguments("a full line leaves no gap", "1234567890\r\nx", "1234567890|x|", 1, 1),
        arguments("and survives an erase", "%[2Hb%[H1234567890%[K%[Jx", "1234567890|x|", 1, 1),
        arguments("restoring ends the wrap", "%71234567890%8x", "x234567890||", 0, 1),
        arguments("a private sequence is its own", "a%[?u%[>1u%[?1;1S%[?1rb", "ab||", 0, 2),
        arguments("a long one leaves no mark", "%[" + "1;".repeat(20) + "0ma", "a||", 0, 1),
        arguments("nor do titles and padding", "%]0;title\7%Pz%\\\0\177a", "a||", 0, 1),
        arguments("repeating", "a%[3b", "aaaa||", 0, 4),
        arguments("the second screen", "a%[?1049hb", " b||", 0, 2),
        arguments("and back", "a%[?1049h%[3Hb%[?1049l", "a||", 0, 1),
        arguments("its older form", "a%[?47h%[2Hb%[?47l", "a||", 1, 1),
        arguments("a scrolling region", "a\r\nb\r\nc%[1;2r%[2H\n", "b||c", 1, 0));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void shows(String name, String output, String lines, int row, int column) {
    Screen screen = new Screen(3, 10);
    screen.write(output.replace('%', '\033').getBytes(UTF_8));
    assertEquals(
        lines,
        screen.glyphs().stream()
            .map(glyphs -> glyphs.stream().map(Glyph::text).collect(Collectors.joining()))
            .map(String::stripTrailing)
            .collect(Collectors.joining("|")));
    assertEquals(new Position(row, column), screen.cursor());
  }

  @Test
  void noOutputOrResizeLosesTheCursor() {
    String[] pieces =
        ("%[ %[ %[ %[? % 1 2 6 7 8 38 1049 99999999999 ; : h l r m @ A B C D E G H J K L M P S T X Z"
                + " b c d g n s u \r \n \t \b 端 "
                + ACUTE)
            .replace('%', '\033')
            .split(" ");
    Random random = new Random(1);
    Screen screen = new Screen(3, 10);
    for (int round = 0; round < 2000; round++) {
      for (int i = 0; i < 50; i++) {
        screen.write(pieces[random.nextInt(pieces.length)].getBytes(UTF_8));
      }
      screen.resize(random.nextInt(8), random.nextInt(12));
      Position cursor = screen.cursor();
      assertTrue(cursor.column() < screen.glyphs().get(cursor.row()).size());
    }
  }
}
