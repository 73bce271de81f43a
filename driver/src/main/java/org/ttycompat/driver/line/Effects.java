package org.ttycompat.driver.line;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The effects of the call in progress, in the order in which they came about. */
public final class Effects {
  /** Null while there are none, which every call checks and nearly every call finds. */
  private @Nullable List<Effect> noted;

  private boolean reporting;

  /** Notes an effect once, as a signal that is already pending is not sent twice. */
  public void add(Effect effect) {
    if (noted == null || !noted.contains(effect)) {
      list().add(effect);
    }
  }

  /** Notes what has happened to the line, if anyone has asked to be told. */
  public void report(Effect.Report report) {
    if (reporting) {
      list().remove(report); // Of a stop, a start and a stop, the last one must count.
      list().add(report);
    }
  }

  public void forgetReports() {
    list().removeIf(Effect.Report.class::isInstance);
    dropIfEmpty();
  }

  public void setReporting(boolean on) {
    reporting = on;
  }

  public boolean isEmpty() {
    return noted == null;
  }

  public Effect removeFirst() {
    Effect first = list().remove(0);
    dropIfEmpty();
    return first;
  }

  private List<Effect> list() {
    if (noted == null) {
      noted = new ArrayList<>();
    }
    return noted;
  }

  private void dropIfEmpty() {
    if (noted != null && noted.isEmpty()) {
      noted = null;
    }
  }
}
