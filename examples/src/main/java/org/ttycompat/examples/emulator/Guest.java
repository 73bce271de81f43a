package org.ttycompat.examples.emulator;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.List;

/** A 4.3BSD program that asks for a password. It knows only its own numbers and addresses. */
final class Guest {
  static final int LINE = 0x80;

  /** Where SIGINT leads: to the call that restores the modes. */
  static final int HANDLER = 7;

  private static final int SAVED = 0x10;
  private static final int QUIET = 0x20;
  private static final int TEXT = 0x40;
  private static final String MESSAGES = "VAX\nPassword:";

  static final List<Instruction> CODE =
      List.of(
          new Write(TEXT, 4),
          new Ioctl(0x40067408L, SAVED), // TIOCGETP
          new Ioctl(0x40067408L, QUIET),
          new ClearBits(QUIET + 4, 010), // ECHO, in sg_flags
          new Ioctl(0x80067409L, QUIET), // TIOCSETP, which waits for the greeting to leave
          new Write(TEXT + 4, 9),
          new Read(LINE, 64),
          new Ioctl(0x8006740aL, SAVED)); // TIOCSETN

  sealed interface Instruction {}

  record ClearBits(int address, int mask) implements Instruction {}

  record Ioctl(long request, int argument) implements Instruction {}

  record Read(int address, int length) implements Instruction {}

  record Write(int address, int length) implements Instruction {}

  private Guest() {}

  /** The memory as the program starts. */
  static byte[] image() {
    byte[] ram = new byte[0x100];
    System.arraycopy(MESSAGES.getBytes(US_ASCII), 0, ram, TEXT, MESSAGES.length());
    return ram;
  }
}
