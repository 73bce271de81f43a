package org.ttycompat.benchmarks;

import java.util.Locale;

/**
 * One row of the report.
 *
 * @param name that of its benchmark method, and of the same work in {@code kernel.c}
 * @param work what one operation does
 * @param bytes what it carries, or 0 if its time says more than a rate would
 */
record Workload(String name, String work, int bytes) {
  static final Workload MIXED =
      new Workload(
          "mixed",
          "3 KB of Latin, Cyrillic, CJK and box-drawing lines, written through OPOST with IUTF8 and taken",
          Texts.MIXED.length);
  static final Workload LISTING =
      new Workload(
          "listing",
          "3 KB of a coloured listing, four names a line with escapes and tabs, written and taken",
          Texts.LISTING.length);
  static final Workload PROMPT =
      new Workload(
          "prompt",
          "A shell's cycle: get, set raw, prompt, 11 keys, read, set cooked, a line of output",
          0);
  static final Workload NEW_STATE =
      new Workload("newState", "TCSETS with MIN and TIME counting up, then TCGETS", 0);
  static final Workload ONE_BYTE =
      new Workload("oneByte", "A write of one byte through `Unix.over` to a file", 0);

  static final Workload GET = new Workload("get", "TCGETS by number, into guest memory", 0);
  static final Workload SET = new Workload("set", "TCSETS, alternating between two states", 0);
  static final Workload RAW = new Workload("raw", "4 KB received and read", Work.BLOCK.length);
  static final Workload COOKED =
      new Workload("cooked", "An 80-byte line typed, echoed and read", Work.LINE_LENGTH);
  static final Workload OUTPUT =
      new Workload(
          "output",
          "51 ASCII lines of 80 bytes, written through OPOST and ONLCR and taken",
          Work.PAGE.length);

  static final Workload TO_SLAVE =
      new Workload(
          "toSlave", "4 KB written on the master and read on the slave", Work.BLOCK.length);
  static final Workload TO_MASTER =
      new Workload(
          "toMaster", "4 KB written on the slave and read on the master", Work.BLOCK.length);

  /** The time of one operation, or the rate that it comes to. */
  String figure(double nanos) {
    if (bytes == 0) {
      return String.format(Locale.ROOT, "%,.0f ns", nanos);
    }
    return rounded(megabytesPerSecond(nanos)) + " MB/s";
  }

  double megabytesPerSecond(double nanos) {
    return 1000 * bytes / nanos;
  }

  /** With one decimal only where a whole number would say too little. */
  static String rounded(double value) {
    return String.format(Locale.ROOT, value < 10 ? "%.1f" : "%,.0f", value);
  }
}
