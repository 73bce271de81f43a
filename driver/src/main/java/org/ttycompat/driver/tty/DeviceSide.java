package org.ttycompat.driver.tty;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.ttycompat.api.ModemLine;
import org.ttycompat.api.WindowSize;
import org.ttycompat.driver.ldisc.Damage;
import org.ttycompat.driver.snapshot.Archive;
import org.ttycompat.profiles.json.Json;

/** What the far end of the line does to a terminal, and what its embedder may ask of it. */
public final class DeviceSide {
  private final TtyMonitor monitor;

  public DeviceSide(TtyMonitor monitor) {
    this.monitor = monitor;
  }

  public int receive(byte[] data, int offset, int length, boolean losslessly) {
    Objects.checkFromIndexSize(offset, length, data.length);
    return monitor.receive(data, offset, offset + length, losslessly);
  }

  public void receiveDamaged(Damage damage, byte value) {
    change(
        driver -> {
          if (driver.isReceiving()) {
            driver.discipline().receive(damage, value & driver.line().dataMask());
          }
        });
  }

  /** Only a real change of the carrier reaches the discipline, so one drop is one hang-up. */
  public void setLine(ModemLine which, boolean raised) {
    Objects.requireNonNull(which, "the line");
    change(
        driver -> {
          if (which != ModemLine.CAR) {
            driver.modem().setByFarEnd(which, raised);
          } else if (driver.line().carrier != raised) {
            driver.line().carrier = raised;
            driver.line().noteChange();
            driver.discipline().carrierChanged();
          }
        });
  }

  public boolean isRaised(ModemLine which) {
    return (monitor.inspect(driver -> driver.modem().lines()) & which.bit()) != 0;
  }

  public void resize(WindowSize size) {
    monitor.run(driver -> driver.controls().resize(size));
  }

  public int transmit(byte[] buffer, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, buffer.length);
    return monitor.transmit(buffer, offset, length);
  }

  public long transmitDeadline() {
    return monitor.transmitDeadline();
  }

  public int skipPause() {
    return monitor.run(driver -> driver.line().transmitter.skipPause());
  }

  public boolean isBreaking() {
    return monitor.inspect(
        driver -> driver.modem().isBreakHeld() || driver.line().transmitter.isBreaking());
  }

  public void exited(int pid) {
    change(driver -> driver.jobs().exited(pid));
  }

  /** Whether this is the controlling terminal of a process. */
  public boolean controls(int pid) {
    int claim = monitor.processes().claim(pid);
    return monitor.inspect(driver -> driver.jobs().controls(claim));
  }

  public int session() {
    return monitor.inspect(driver -> driver.jobs().session());
  }

  public int foregroundGroup() {
    return monitor.inspect(driver -> driver.jobs().foreground());
  }

  /** Whether this is a pair whose master has closed, and of which no file is left. */
  public boolean isSpentPair() {
    return monitor.inspect(
        driver ->
            driver.hasPair() && driver.pair().isMasterClosed() && driver.files().all().isEmpty());
  }

  public List<Descriptor> files() {
    return monitor.inspect(driver -> driver.files().all());
  }

  /** The fields of a snapshot. The header and {@code moreOfJobs} run under the lock. */
  public Map<String, Object> save(Consumer<Archive> header, Consumer<Archive> moreOfJobs) {
    return monitor.inspect(
        driver ->
            Archive.save(
                driver.line().now(),
                header.andThen(archive -> driver.persist(archive, moreOfJobs))));
  }

  /** Loads a snapshot into a terminal that is new. */
  public void load(
      Json snapshot, int format, Consumer<Archive> header, Consumer<Archive> moreOfJobs) {
    change(
        driver -> {
          Consumer<Archive> body = archive -> driver.persist(archive, moreOfJobs);
          Archive.load(snapshot, format, driver.line().now(), header.andThen(body));
        });
  }

  private void change(Consumer<TtyDriver> operation) {
    monitor.run(
        driver -> {
          operation.accept(driver);
          return 0;
        });
  }
}
