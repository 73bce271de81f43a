package org.ttycompat.driver.line;

import java.util.ArrayList;
import java.util.List;

/** The effects of the call in progress, in the order in which they came about. */
public final class Effects {
  private final List<Effect> noted = new ArrayList<>(0);
  private boolean reporting;

  /** Notes an effect once, as a signal that is already pending is not sent twice. */
  public void add(Effect effect) {
    if (!noted.contains(effect)) {
      noted.add(effect);
    }
  }

  /** Notes what has happened to the line, if anyone has asked to be told. */
  public void report(Effect.Report report) {
    if (reporting) {
      noted.remove(report); // Of a stop, a start and a stop, the last one must count.
      noted.add(report);
    }
  }

  public void forgetReports() {
    noted.removeIf(Effect.Report.class::isInstance);
  }

  public void setReporting(boolean on) {
    reporting = on;
  }

  public boolean isEmpty() {
    return noted.isEmpty();
  }

  public Effect removeFirst() {
    return noted.remove(0);
  }
}
