package org.ttycompat.profiles.abi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ttycompat.api.Device;
import org.ttycompat.profiles.FormatException;

/** Which lineage a profile gets when the bundled profile that it extends has changed its own. */
class FormerProfilesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solaris | "description": "mine"                                 | LDTERM | 1024 | 257
          solaris | "driver": {"device": "serial"}                        | LDTERM | 1024 | 257
          solaris | "driver": {"traits": {"utf8-code-set": true}}         | LDTERM | 1024 | 257
          solaris | "driver": {"lineage": "ldterm", "lineLimit": 80}      | LDTERM | 1024 | 80
          illumos | "driver": {"lineLimit": 80}                           | LDTERM | 2048 | 80
          solaris | "driver": {"lineLimit": 80}                           | AIX    | 512  | 80
          solaris | "driver": {"lineLimit": null}                         | AIX    | 512  | 512
          solaris | "driver": {"inputLimit": 256}                         | AIX    | 256  | 256
          solaris | "driver": {"lineage": "aix"}                          | AIX    | 512  | 256
          solaris | "driver": {"traits": {"IEXTEN_GATES_ONLY_KEYS": true}} | AIX    | 512  | 256
          solaris | "flags": {"lflag": {"altwerase": "0x400000"}}         | AIX    | 512  | 256
          solaris | "initial": {"characters": {"VERASE2": "^H"}}          | AIX    | 512  | 256
          solaris | "requests": {"LDOPEN": null}                          | AIX    | 512  | 256
          """)
  void whatAProfileSetsChoosesItsLineage(
      String parent, String keys, Lineage lineage, int inputLimit, int lineLimit) {
    DriverSpec driver = ProfileFiles.parse("mine", extending(parent, keys)).driver();
    assertEquals(lineage, driver.lineage());
    assertEquals(inputLimit, driver.inputLimit());
    assertEquals(lineLimit, driver.lineLimit());
  }

  @Test
  void aGrandchildKeepsItsLineageAndWhatItsParentSet(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("site.json"), extending("solaris", "\"driver\": {\"device\": \"serial\"}"));
    Path child = folder.resolve("child.json");
    Files.writeString(child, extending("site.json", "\"driver\": {\"lineLimit\": 40}"));
    DriverSpec driver = ProfileFiles.load(child).driver();
    assertEquals(Lineage.AIX, driver.lineage());
    assertEquals(Device.SERIAL, driver.device());
  }

  @Test
  void aMistakeOnBothLineagesIsStillReported() {
    String text = extending("solaris", "\"requests\": {\"TCGETZ\": null}");
    FormatException mistake =
        assertThrows(FormatException.class, () -> ProfileFiles.parse("mine", text));
    assertTrue(mistake.toString().contains("nothing to remove"), mistake.toString());
  }

  private static String extending(String parent, String keys) {
    return "{\"format\": 1, \"name\": \"mine\", \"extends\": \"%s\", %s}".formatted(parent, keys);
  }
}
