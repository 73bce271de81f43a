package org.ttycompat.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.ttycompat.api.ModemLine;

class SignalOrderTest {
  @Test
  void aBlockingReadDoesNotSeeTheEndBeforeTheListenersHaveTheHangUp() throws InterruptedException {
    Rig rig = new Rig("linux");
    List<String> order = new CopyOnWriteArrayList<>();
    Thread reader =
        new Thread(() -> order.add("read " + Rig.read(rig.file.blocking(), 80).length()));
    rig.terminal.onSignal(
        (signal, target) -> {
          if (order.isEmpty()) {
            reader.start();
            while (reader.isAlive() && reader.getState() != Thread.State.WAITING) {
              Thread.yield();
            }
          }
          order.add(signal.name());
        });
    rig.terminal.setLine(ModemLine.CAR, false);
    reader.join();
    assertEquals(List.of("SIGHUP", "SIGCONT", "read 0"), order);
  }
}
