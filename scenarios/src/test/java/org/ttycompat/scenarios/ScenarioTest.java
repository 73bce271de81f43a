package org.ttycompat.scenarios;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.profiles.FormatException;

class ScenarioTest {
  private static final String V7 = "{'scenario':'a','profile':'v7'}\n";

  /** The scenarios in JSON that has single quotes for double ones. */
  static List<Scenario> parse(String text) {
    return read(text.replace('\'', '"').getBytes(UTF_8));
  }

  private static List<Scenario> read(byte[] bytes) {
    return Scenario.stream("f", new ByteArrayInputStream(bytes)).toList();
  }

  @TestFactory
  Stream<DynamicTest> writtenScenariosPass() throws Exception {
    return Recordings.written().stream()
        .flatMap(Scenario::stream)
        .map(
            one ->
                DynamicTest.dynamicTest(
                    one.name(), () -> assertEquals(Optional.empty(), one.check())));
  }

  @Test
  void playReplacesResultsAndKeepsTheRest() {
    Scenario scenario =
        parse(V7 + "{'write':'a','errno':'ENOSYS','note':'n','signals':['SIGINT']}").get(0);
    assertEquals(
        List.of(V7.strip(), "{'write':'a','note':'n','count':1,'screen':'a'}"),
        scenario.play().stream().map(line -> line.replace('"', '\'')).toList());
  }

  @Test
  void checkDecodesTheFirstDifference() {
    String steps = "{'ioctl':'TIOCGETP','out':{'sg_flags':'+RAW'}}\n{'read':1,'data':'x'}";
    Scenario scenario = parse("\n" + V7 + steps).get(0);
    Difference difference = scenario.check().orElseThrow();
    String start = "out {sg_ispeed=B300, sg_ospeed=B300, sg_erase=#, sg_kill=@, sg_flags=ECHO|";
    assertEquals(2, scenario.line());
    assertEquals(
        new Difference(
            "f:3",
            "ioctl(TIOCGETP)",
            start + "RAW|ODDP|EVENP} (07072340e800)",
            start + "ODDP|EVENP} (07072340c800)",
            scenario.profile().initialModes(scenario.profile().device())),
        difference);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'type':'\\u001b'} | nothing | screen \"\\033\"",
        "{'read':1,'data':''} | data \"\" | errno EAGAIN",
        "{'read':1,'wait':true} | nothing | waiting true",
        "{'write':'a','count':2,'screen':'a'} | count 2; screen \"a\" | count 1; screen \"a\"",
        "{'sleep':1,'pauses':[[0,9]]} | pauses 9 ms at byte 0 | nothing",
        "{'sleep':1,'woke':{'errno':'EINTR'}} | woke read = -1 EINTR | nothing",
        "{'line':'break'} | nothing | signals SIGINT",
        "{'ioctl':'TIOCGETD','value':0,'out':{'value':0}} | out [0] (0000) | errno EFAULT"
      })
  void everyKindOfResultIsCompared(String step, String expected, String actual) {
    Difference difference = parse(V7 + step).get(0).check().orElseThrow();
    assertEquals(List.of(expected, actual), List.of(difference.expected(), difference.actual()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsFilesAsEditorsSaveThem(String encoding) {
    String text =
        """
        {"scenario":"é","profile":" V7 "}

        # a comment
          {"ioctl":"tiocsetp","in":"0D0D 7F40 1800"}\t
        {"ioctl":"TiocGetP","out":{"SG_FLAGS":"echo | crmod","sg_ispeed":"b9600"}}
        {"line":"BREAK","signals":["sigint"]}
        {"read":1.0,"errno":"eagain"}""";
    for (String mark : List.of("", "\ufeff")) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        byte[] bytes = (mark + text.replace("\n", end)).getBytes(Charset.forName(encoding));
        Scenario scenario = read(bytes).get(0);
        assertEquals("v7: é", scenario.toString());
        assertEquals(5, scenario.play().size());
        assertEquals(Optional.empty(), scenario.check());
      }
    }
  }

  @Test
  void namesTheLineThatIsInALegacyCodePage() {
    byte[] bytes =
        (V7 + "\n{'type':'é'}").replace('\'', '"').getBytes(Charset.forName("windows-1252"));
    assertEquals(
        "f:3: the text is neither UTF-8 nor UTF-16; save it as UTF-8",
        assertThrows(FormatException.class, () -> read(bytes)).getMessage());
  }

  @Test
  void findsAProfileFileBesideTheScenario(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("p.json"), "{\"format\":1,\"name\":\"p\",\"extends\":\"v7\"}");
    Path file =
        Files.writeString(folder.resolve("s"), "{\"scenario\":\"\",\"profile\":\"p.json\"}");
    try (Stream<Scenario> scenarios = Scenario.stream(file)) {
      assertEquals(List.of("p"), scenarios.map(one -> one.profile().name()).toList());
    }
  }

  @Test
  void refusesAScenarioTooLongToHold() {
    String text = V7 + "{'read':1}\n".repeat(10_001);
    String message = assertThrows(FormatException.class, () -> parse(text)).getMessage();
    assertTrue(message.startsWith("f:10002: the scenario passes the limit of 10000"), message);
  }
}
