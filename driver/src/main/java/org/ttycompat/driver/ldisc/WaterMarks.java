package org.ttycompat.driver.ldisc;

/**
 * When a writer sleeps, and when it wakes.
 *
 * @param high a write stops once the queue is longer than this
 * @param low a sleeping writer resumes once the queue is no longer than this
 */
public record WaterMarks(int high, int low) {
  private static final long[] SYSTEM_V_SPEEDS = {0, 200, 600, 1800};
  private static final WaterMarks[] SYSTEM_V = table(0, 0, 60, 20, 120, 40, 180, 60, 240, 80);
  private static final long[] BERKELEY_SPEEDS = {200, 600, 2400, 9600, 19200};
  private static final WaterMarks[] BERKELEY =
      table(100, 30, 200, 50, 400, 120, 650, 125, 1300, 125, 2000, 125);

  public static WaterMarks systemV(long speed) {
    return SYSTEM_V[band(SYSTEM_V_SPEEDS, speed)];
  }

  public static WaterMarks berkeley(long speed) {
    return BERKELEY[band(BERKELEY_SPEEDS, speed)];
  }

  private static int band(long[] tops, long speed) {
    int band = 0;
    while (band < tops.length && speed > tops[band]) {
      band++;
    }
    return band;
  }

  private static WaterMarks[] table(int... pairs) {
    WaterMarks[] table = new WaterMarks[pairs.length / 2];
    for (int i = 0; i < table.length; i++) {
      table[i] = new WaterMarks(pairs[2 * i], pairs[2 * i + 1]);
    }
    return table;
  }
}
