package org.ttycompat.driver;

import static org.jetbrains.lincheck.datastructures.ManagedStrategyGuaranteeKt.forClasses;

import java.util.List;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.Operation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ttycompat.api.Tty;
import org.ttycompat.profiles.Profile;

/**
 * Lincheck's model checker makes calls from two threads, switches between them at every access to
 * shared memory, and demands results that some order of whole calls would have given. Its choices
 * are seeded. It runs in a JVM of its own, since it rewrites the classes that it meets.
 */
@Tag("model-checked")
public class InterleavingTest {
  @Test
  void callsTakeEffectOneAtATime() throws NoSuchMethodException {
    new ModelCheckingOptions()
        .iterations(0) // Random scenarios seldom pair the calls that can disturb each other.
        .addCustomScenario(race("update", "update", "update"))
        .addCustomScenario(race("read", "read", "ask"))
        .addCustomScenario(race("receive", "receive", "ask"))
        .addCustomScenario(race("write", "write", "transmit"))
        .addCustomScenario(race("transmit", "transmit", "transmit"))
        .addCustomScenario(race("run", "read", "ask"))
        .invocationsPerIteration(50)
        .minimizeFailedScenario(false)
        .addGuarantee(forClasses(InterleavingTest::isUnchanging).allMethods().ignore())
        .check(Calls.class);
  }

  /** Two calls at once, and then one that shows what they have left. */
  private static ExecutionScenario race(String one, String other, String after)
      throws NoSuchMethodException {
    return new ExecutionScenario(List.of(), List.of(call(one), call(other)), call(after), null);
  }

  private static List<Actor> call(String name) throws NoSuchMethodException {
    return List.of(new Actor(Calls.class.getMethod(name), List.of()));
  }

  /** A switch of threads inside these shows nothing new. */
  private static boolean isUnchanging(String className) {
    return className.startsWith("org.ttycompat.api.")
        || className.startsWith("org.ttycompat.profiles.")
        || className.startsWith("org.ttycompat.driver.ldisc.SpecialByte");
  }

  /**
   * A terminal in raw mode, with one call for each way into the monitor. Lincheck walks the whole
   * platform before each run, so this is the smallest.
   */
  public static final class Calls {
    private static final Terminal.Builder BUILDER =
        Rig.builder("v7").modes(Rig.raw(Profile.named("v7").saneModes()));

    private final Terminal terminal = BUILDER.build();
    private final OpenFile file = terminal.open();

    public Calls() {
      terminal.receive(Rig.bytes("123"));
      Rig.write(file, "456");
    }

    @Operation
    public int receive() {
      return terminal.receive(new byte[] {'a', 'b'});
    }

    @Operation
    public String read() {
      return Rig.read(file, 3);
    }

    @Operation
    public int write() {
      return file.write(new byte[] {'x', 'y'}, 0, 2);
    }

    @Operation
    public int transmit() {
      return terminal.transmit(new byte[9], 0, 9);
    }

    @Operation
    public int ask() {
      return file.inputCount();
    }

    @Operation
    public int update() {
      int[] seen = new int[1];
      file.update(
          Tty.When.TCSANOW,
          modes -> {
            seen[0] = modes.time();
            return modes.withTime(seen[0] + 1);
          });
      return seen[0];
    }

    @Operation
    public int run() {
      return file.flush(Tty.Queue.TCIFLUSH);
    }
  }
}
