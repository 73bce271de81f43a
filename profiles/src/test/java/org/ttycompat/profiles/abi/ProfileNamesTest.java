package org.ttycompat.profiles.abi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.api.Device;
import org.ttycompat.profiles.FormatException;
import org.ttycompat.profiles.Profile;

class ProfileNamesTest {
  @ParameterizedTest
  @CsvSource({
    "4.3bsd, bsd43",
    "4.3 BSD, bsd43",
    "BSD-4.3, bsd43",
    "AIX PS/2, aix-ps2",
    "Domain/OS, domain-os",
    "linux-aarch64, linux",
    "linux-riscv64, linux",
    "linux-i386, linux",
    "linux-x86-64, linux"
  })
  void anotherNameFindsTheProfile(String typed, String name) {
    assertSame(Profile.named(name), Profile.named(typed));
    assertSame(Profile.named(name), Profile.resolve(typed));
    String child = "{\"format\": 1, \"name\": \"mine\", \"extends\": \"" + typed + "\"}";
    assertEquals(Profile.named(name).requests(), ProfileFiles.parse("mine", child).requests());
  }

  @Test
  void armMovesOneRequest() {
    Map<String, Long> expected = new HashMap<>(Profile.named("linux").requests());
    expected.put("FIOQSIZE", 0x545eL);
    assertEquals(expected, Profile.named("linux-arm").requests());
  }

  @Test
  void ppc64leIsPowerpcInTheOtherByteOrder() {
    Platform ppc64le = ProfileFiles.bundled("linux-ppc64le");
    assertEquals(Profile.named("linux-powerpc").requests(), ppc64le.requests());
    byte[] termios = ppc64le.codec("termios").encode(ppc64le.initialModes(Device.PTY));
    assertEquals("00030000030000000f0b0000cf050000", HexFormat.of().formatHex(termios, 0, 16));
  }

  @Test
  void aUsersFileComesBeforeAnotherName(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("linux-arm"), "{\"format\": 1, \"name\": \"mine\", \"extends\": \"v7\"}");
    assertEquals("mine", ProfileFiles.resolve("linux-arm", folder).name());
  }

  @ParameterizedTest
  @ValueSource(strings = {"hpux", "netbsd", "linux-s390x", "./v7"})
  void aFarNameGetsNoSuggestion(String name) {
    String message = assertThrows(FormatException.class, () -> Profile.named(name)).getMessage();
    assertEquals("profile: unknown name \"" + name + "\"", message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " \r\n", "\ufeff", "// nothing yet"})
  void anEmptyFileIsCalledEmpty(String text, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("mine.json"), text);
    assertEquals(
        file + ": the profile is empty",
        assertThrows(FormatException.class, () -> Profile.load(file)).getMessage());
  }
}
