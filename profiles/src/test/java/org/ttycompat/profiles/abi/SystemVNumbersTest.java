package org.ttycompat.profiles.abi;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ttycompat.api.Errno;
import org.ttycompat.api.Result;
import org.ttycompat.api.Signal;

/** System V has no file in the ABI reference; these are the numbers of the recorded driver. */
class SystemVNumbersTest {
  private final Platform sysv = ProfileFiles.bundled("sysv");

  /** Each row lists flags from bit 0 up, with - for a bit of a field, and then the other names. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      iflag    | IGNBRK BRKINT IGNPAR PARMRK INPCK ISTRIP INLCR IGNCR ICRNL IUCLC IXON IXANY IXOFF |
      oflag    | OPOST OLCUC ONLCR OCRNL ONOCR ONLRET OFILL OFDEL NL1 CR1 CR2 TAB1 TAB2 BS1 VT1 FF1 | NL0=0 CR0=0 TAB0=0 BS0=0 VT0=0 FF0=0 NLDLY=400 CR3=3000 CRDLY=3000 TAB3=14000 TABDLY=14000 BSDLY=20000 VTDLY=40000 FFDLY=100000
      cflag    | - - - - CS6 CS7 CSTOPB CREAD PARENB PARODD HUPCL CLOCAL LOBLK | CBAUD=17 CS5=0 CS8=60 CSIZE=60
      lflag    | ISIG ICANON XCASE ECHO ECHOE ECHOK ECHONL NOFLSH |
      sg_flags | HUPCL XTABS LCASE ECHO CRMOD RAW ODDP EVENP NL1 NL2 TAB1 NOAL CR1 CR2 FF1 BS1 | NL0=0 CR0=0 TAB0=0 BS0=0 FF0=0 ANYP=300 NL3=1400 NLDELAY=1400 TBDELAY=2000 CR3=30000 CRDELAY=30000 VTDELAY=40000 BSDELAY=100000
      """)
  void flags(String word, String lowestFirst, String inOctal) {
    Map<String, Long> expected = new TreeMap<>();
    String[] names = lowestFirst.split(" ");
    IntStream.range(0, names.length).forEach(bit -> expected.put(names[bit], 1L << bit));
    expected.remove("-");
    for (String pair : inOctal == null ? new String[0] : inOctal.split(" ")) {
      expected.put(pair.split("=")[0], Long.parseLong(pair.split("=")[1], 8));
    }
    assertEquals(expected, sysv.encodings().flags(word).values());
  }

  @Test
  void slotsAndSpeeds() {
    assertEquals(
        Map.of(
            "VINTR", 0, "VQUIT", 1, "VERASE", 2, "VKILL", 3, "VEOF", 4, "VMIN", 4, "VEOL", 5,
            "VTIME", 5, "VEOL2", 6, "VSWTCH", 7),
        sysv.encodings().slots().byName());
    assertEquals(
        "0 50 75 110 134 150 200 300 600 1200 1800 2400 4800 9600 19200 38400 -1",
        IntStream.rangeClosed(0, 16)
            .mapToObj(code -> "" + sysv.encodings().speeds().baud(code))
            .collect(Collectors.joining(" ")));
    assertEquals(0, sysv.encodings().slots().toCharacter(0));
    assertEquals(0xff, sysv.encodings().slots().toCharacter(0xff));
  }

  @Test
  void layouts() {
    assertEquals(Set.of("termio", "sgttyb", "int", "char"), sysv.encodings().layouts().keySet());
    Layout sgttyb = sysv.encodings().layout("sgttyb");
    byte[] image = Samples.bytes("01 02 03 04 05060708");
    assertEquals(image.length, sgttyb.size());
    assertEquals(
        List.of(1L, 2L, 3L, 4L, 0x08070605L),
        Stream.of("sg_ispeed", "sg_ospeed", "sg_erase", "sg_kill", "sg_flags")
            .map(name -> sgttyb.member(name).get(image))
            .toList());
  }

  @Test
  void requests() {
    assertEquals(
        Map.of(
            "TCGETA",
            0x5401L,
            "TCSETA",
            0x5402L,
            "TCSETAW",
            0x5403L,
            "TCSETAF",
            0x5404L,
            "TCSBRK",
            0x5405L,
            "TCXONC",
            0x5406L,
            "TCFLSH",
            0x5407L,
            "TIOCGETP",
            0x7408L,
            "TIOCSETP",
            0x7409L,
            "IOCTYPE",
            0xff00L),
        sysv.requests());
    assertEquals(Optional.of(0x5400), sysv.requestTable().fixedAnswer("IOCTYPE"));
    assertEquals(0, sysv.requestTable().answerToUnknown(0x4477));
    assertEquals(Result.failure(Errno.EINVAL), sysv.requestTable().answerToUnknown(0x5477));
  }

  @Test
  void errorsAndSignals() {
    assertEquals(
        List.of(4, 5, 6, 11, 14, 22, 25),
        Stream.of(
                Errno.EINTR,
                Errno.EIO,
                Errno.ENXIO,
                Errno.EAGAIN,
                Errno.EFAULT,
                Errno.EINVAL,
                Errno.ENOTTY)
            .map(sysv::number)
            .toList());
    assertEquals(
        List.of("SIGHUP 1", "SIGINT 2", "SIGQUIT 3", "SIGALRM 14", "SIGTERM 15", "SIGPIPE 13"),
        Stream.of(Signal.values())
            .filter(signal -> sysv.number(signal).isPresent())
            .map(signal -> signal + " " + sysv.number(signal).getAsInt())
            .toList());
  }
}
