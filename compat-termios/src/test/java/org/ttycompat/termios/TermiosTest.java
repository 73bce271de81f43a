package org.ttycompat.termios;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.ttycompat.api.Choice.CS7;
import static org.ttycompat.api.Mode.CREAD;
import static org.ttycompat.api.Mode.ECHO;
import static org.ttycompat.api.Mode.ICANON;
import static org.ttycompat.api.Mode.ICRNL;
import static org.ttycompat.api.Mode.IEXTEN;
import static org.ttycompat.api.Mode.ISIG;
import static org.ttycompat.api.Mode.IXOFF;
import static org.ttycompat.api.Mode.IXON;
import static org.ttycompat.api.Mode.OPOST;
import static org.ttycompat.api.Mode.PARENB;
import static org.ttycompat.api.Mode.TOSTOP;
import static org.ttycompat.api.Structure.TERMIOS;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ttycompat.api.Mode;
import org.ttycompat.api.Setting;
import org.ttycompat.api.TtyState;
import org.ttycompat.profiles.Profile;

class TermiosTest {
  private static Termios sane(String profile) {
    return sane(profile, Termios.Form.TERMIOS);
  }

  private static Termios sane(String name, Termios.Form form) {
    Profile profile = Profile.named(name);
    return Termios.view(profile, form).read(profile.saneModes());
  }

  private static List<Long> speeds(Termios termios) {
    return List.of(termios.cfgetispeed(), termios.cfgetospeed());
  }

  static Stream<String> profiles() {
    return Profile.names().stream().filter(name -> Profile.named(name).has(TERMIOS));
  }

  @ParameterizedTest
  @CsvSource({
    "linux, ICANON, 0x2",
    "linux, IEXTEN, 0x8000",
    "linux, IXON, 0x400",
    "linux, ONLCR, 0x4",
    "linux, CRTSCTS, 0x80000000",
    "linux-mips, IEXTEN, 0x100",
    "linux-mips, TOSTOP, 0x8000",
    "linux-powerpc, ICANON, 0x100",
    "linux-alpha, NOFLSH, 0x80000000",
    "linux-sparc, FLUSHO, 0x2000",
    "macos, ICANON, 0x100",
    "macos, IXON, 0x200",
    "macos, ONLCR, 0x2",
    "freebsd, HUPCL, 0x4000",
    "solaris, IEXTEN, 0x8000",
    "aix, IEXTEN, 0x200000"
  })
  void modesHaveTheHeadersValues(String profile, Mode mode, long bits) {
    assertEquals(bits, sane(profile).withWord(mode.word(), 0).with(mode).word(mode.word()));
  }

  @Test
  void isShownByName() {
    assertEquals(
        "{c_iflag=BRKINT|ICRNL|IXON|IMAXBEL, c_oflag=OPOST|ONLCR, c_cflag=B38400|CS8|CREAD,"
            + " c_lflag=ISIG|ICANON|ECHO|ECHOE|ECHOK|ECHOCTL|ECHOKE|IEXTEN, c_line=0,"
            + " c_cc=[VINTR=^C, VQUIT=^\\, VERASE=^?, VKILL=^U, VEOF=^D, VTIME=0, VMIN=1,"
            + " VSWTC=undef, VSTART=^Q, VSTOP=^S, VSUSP=^Z, VEOL=undef, VREPRINT=^R, VDISCARD=^O,"
            + " VWERASE=^W, VLNEXT=^V, VEOL2=undef]}",
        sane("linux").toString());
  }

  /** The values are what glibc's cfmakeraw makes of words with every bit set. */
  @Test
  void cfmakerawClearsWhatLinuxClears() {
    Termios ones = sane("linux");
    for (Setting.Word word : Setting.Word.values()) {
      ones = ones.withWord(word, 0xffffffffL);
    }
    assertEquals(
        List.of(0xfffffa14L, 0xfffffffeL, 0xfffffeffL, 0xffff7fb4L),
        Stream.of(Setting.Word.values()).map(ones.cfmakeraw()::word).toList());
  }

  @Test
  void cfmakerawOfTheBsdsAlsoIgnoresBreaks() {
    Termios raw = sane("macos").with(IXOFF, TOSTOP).cfmakeraw();
    assertEquals(0x801, raw.word(Setting.Word.INPUT)); // IGNBRK IXANY
    assertEquals(0x41, raw.word(Setting.Word.LOCAL)); // ECHOKE ECHOCTL
  }

  @ParameterizedTest
  @MethodSource("profiles")
  void cfmakerawReadsByteByByteEverywhere(String name) {
    Profile profile = Profile.named(name);
    Termios raw = sane(name).with(CS7, PARENB).withMin(9).withTime(9).cfmakeraw();
    TtyState state = Termios.view(profile).apply(profile.saneModes(), raw);

    assertEquals(List.of(1, 0, 8), List.of(state.min(), state.time(), state.dataBits()));
    assertEquals(
        List.of(),
        Stream.of(ICANON, ECHO, ISIG, IEXTEN, IXON, ICRNL, OPOST, PARENB)
            .filter(state::has)
            .toList());
    assertEquals(raw, raw.cfmakeraw());
  }

  @ParameterizedTest
  @MethodSource("profiles")
  void cfsetspeedSetsBothAndNothingElse(String profile) {
    Termios slow = sane(profile).cfsetspeed(1200);
    assertEquals(List.of(1200L, 1200L), speeds(slow));
    assertEquals(slow, sane(profile).cfsetispeed(1200).cfsetospeed(1200));
    assertEquals(slow, sane(profile).cfsetospeed(1200).cfsetispeed(0));
    assertEquals(sane(profile), slow.cfsetspeed(sane(profile).cfgetospeed()));
  }

  @ParameterizedTest
  @CsvSource({"linux, 300", "linux-powerpc, 300", "solaris, 300", "macos, 9600", "freebsd, 9600"})
  void cfsetospeedAloneSetsBothExceptOnBsd(String profile, long input) {
    assertEquals(List.of(input, 300L), speeds(sane(profile).cfsetspeed(9600).cfsetospeed(300)));
  }

  @ParameterizedTest
  @MethodSource("profiles")
  void anInputSpeedOfZeroMeansTheOutputSpeedInEitherOrder(String profile) {
    Termios slow = sane(profile).cfsetspeed(300);
    assertEquals(slow, sane(profile).cfsetispeed(0).with(CREAD).cfsetospeed(300));
    Termios zero = sane(profile).withSpeeds(0, 1200);
    assertEquals(List.of(1200L, 1200L), speeds(zero));
    assertEquals(slow, zero.cfsetospeed(300));
  }

  @ParameterizedTest
  @ValueSource(strings = {"macos", "solaris", "aix"})
  void aChosenInputSpeedStaysEvenIfItWasTheOutputSpeed(String profile) {
    Termios chosen = sane(profile).cfsetspeed(1200).cfsetispeed(1200);
    assertEquals(List.of(1200L, 75L), speeds(chosen.cfsetospeed(75)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"linux", "macos", "freebsd", "solaris", "aix"})
  void theSpeedsCanDiffer(String profile) {
    assertEquals(List.of(75L, 1200L), speeds(sane(profile).cfsetispeed(75).cfsetospeed(1200)));
    assertEquals(List.of(75L, 1200L), speeds(sane(profile).cfsetospeed(1200).cfsetispeed(75)));
  }

  @ParameterizedTest
  @CsvSource({"linux, 0x10b2", "linux-powerpc, 0xb11", "solaris, 0x2000b2", "freebsd, 0x4b00"})
  void aFastSpeedIsSpelledAsThePlatformDoes(String profile, long cflag) {
    assertEquals(cflag, sane(profile).cfsetspeed(115_200).word(Setting.Word.CONTROL));
  }

  @Test
  void anUnlistedSpeedNeedsANumericMember() {
    assertEquals(31_250, sane("linux", Termios.Form.TERMIOS2).cfsetspeed(31_250).cfgetospeed());
    assertEquals(31_250, sane("macos").cfsetspeed(31_250).cfgetospeed());
    assertEquals(
        "struct termios of linux has no place for 31250 baud",
        assertThrows(IllegalArgumentException.class, () -> sane("linux").cfsetspeed(31_250))
            .getMessage());
    assertThrows(IllegalArgumentException.class, () -> sane("macos").cfsetospeed(-1));
    assertThrows(IllegalArgumentException.class, () -> sane("freebsd").cfsetspeed(1L << 32));
  }

  @Test
  void eachFormIsAStructureOfItsOwn() {
    Termios wide = sane("linux", Termios.Form.TERMIOS2);
    assertEquals(44, sane("macos", Termios.Form.TERMIOS32).toBytes().length);
    assertThrows(
        IllegalArgumentException.class, () -> Termios.view(Profile.named("linux")).encode(wide));
    assertThrows(IllegalArgumentException.class, () -> sane("macos", Termios.Form.TERMIOS2));
    assertThrows(IllegalArgumentException.class, () -> Posix.of(Profile.named("sysv")));
  }
}
