package org.ttycompat.host;

import java.time.Duration;

/**
 * A setting of the interval timer: C's {@code struct itimerval}.
 *
 * @param value the time until the next SIGALRM; zero if the timer is off
 * @param interval the time between the signals that follow; zero if none do
 */
public record IntervalTimer(Duration value, Duration interval) {}
