package org.ttycompat.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.ttycompat.ioctl.GuestMemory;
import org.ttycompat.ioctl.IoctlRouter;

/** TCGETS and TCSETS on Linux, by number and through guest memory. */
@State(Scope.Thread)
public class IoctlBenchmark {
  private static final int TCGETS = 0x5401;
  private static final int TCSETS = 0x5402;
  private static final int SECOND = 64;

  private final Rig rig = new Rig("linux");
  private final IoctlRouter router = IoctlRouter.of(rig.terminal.profile());
  private final GuestMemory memory = GuestMemory.of(new byte[256]);

  // Fields, so that the compiler cannot fold the routing away.
  private long getRequest = TCGETS;
  private long setRequest = TCSETS;
  private long address;

  /** Puts a sane and a raw termios into the guest's memory. */
  public IoctlBenchmark() {
    router.ioctl(rig.file, TCGETS, 0, memory);
    router.ioctl(rig.madeRaw().file, TCGETS, SECOND, memory);
  }

  @Benchmark
  public int get() {
    return Work.expect(0, router.ioctl(rig.file, getRequest, 2 * SECOND, memory));
  }

  @Benchmark
  public int set() {
    address ^= SECOND;
    return Work.expect(0, router.ioctl(rig.file, setRequest, address, memory));
  }
}
