package org.ttycompat.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.ttycompat.ioctl.GuestMemory;
import org.ttycompat.ioctl.IoctlRouter;

/** Work that gets and sets the modes on Linux, by number and through guest memory. */
@State(Scope.Thread)
public class IoctlBenchmark {
  private static final int TCGETS = 0x5401;
  private static final int TCSETS = 0x5402;

  // Where the guest keeps three termios structures.
  private static final int SANE = 0;
  private static final int RAW = 64;
  private static final int FETCHED = 128;

  // Where a termios has these two.
  private static final int VTIME = 22;
  private static final int VMIN = 23;

  private final Rig rig = new Rig("linux");
  private final IoctlRouter router = IoctlRouter.of(rig.terminal.profile());
  private final byte[] guest = new byte[256];
  private final GuestMemory memory = GuestMemory.of(guest);

  // Fields, so that the compiler cannot fold the routing away.
  private long getRequest = TCGETS;
  private long setRequest = TCSETS;
  private long address;
  private int count;

  /** Puts a sane and a raw termios into the guest's memory. */
  public IoctlBenchmark() {
    router.ioctl(rig.file, TCGETS, SANE, memory);
    router.ioctl(rig.madeRaw().file, TCGETS, RAW, memory);
    router.ioctl(rig.file, TCSETS, SANE, memory);
  }

  @Benchmark
  public int get() {
    return Work.expect(0, router.ioctl(rig.file, getRequest, FETCHED, memory));
  }

  @Benchmark
  public int set() {
    address ^= RAW;
    return setFrom(address);
  }

  /** MIN and TIME count up, so a state comes again only after 65,535 others. */
  @Benchmark
  public int newState() {
    count++;
    guest[RAW + VMIN] = (byte) count;
    guest[RAW + VTIME] = (byte) (count >> 8);
    setFrom(RAW);
    get();
    Work.expect(guest[RAW + VTIME], guest[FETCHED + VTIME]);
    return Work.expect(guest[RAW + VMIN], guest[FETCHED + VMIN]);
  }

  /** A shell saves the modes, reads a command in raw mode, restores them and answers. */
  @Benchmark
  public int prompt() {
    get();
    setFrom(RAW);
    rig.write(Texts.PROMPT);
    Work.expect(Texts.PROMPT.length, rig.transmit());
    Work.expect(Texts.COMMAND.length, rig.read(rig.terminal.receive(Texts.COMMAND)));
    setFrom(FETCHED);
    rig.write(Texts.ANSWER);
    return Work.expect(Texts.ANSWER.length + 1, rig.transmit());
  }

  private int setFrom(long termios) {
    return Work.expect(0, router.ioctl(rig.file, setRequest, termios, memory));
  }
}
