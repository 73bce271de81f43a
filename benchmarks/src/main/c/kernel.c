/* Runs the benchmark workloads on a Linux pseudo-terminal.
 * Usage: kernel MILLISECONDS. Prints "name nanoseconds-per-operation" for each. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

enum { BLOCK = 4096, LINE = 80, PAGE_LINES = 51, ROUNDS = 5 };

static int master, slave;
static char text[BLOCK], line[LINE], page[LINE * PAGE_LINES], sink[2 * BLOCK];
/* The kernel's termios, which is shorter than the C library's. */
static char modes[2][64];

static void check(int ok, const char *what) {
  if (!ok) {
    perror(what);
    exit(1);
  }
}

static void put(int fd, const char *data, size_t size) {
  check(write(fd, data, size) == (ssize_t)size, "write");
}

static void consume(int fd, size_t size) {
  while (size > 0) {
    ssize_t count = read(fd, sink, size);
    check(count > 0, "read");
    size -= (size_t)count;
  }
}

static void get(void) { check(ioctl(slave, TCGETS, sink) == 0, "TCGETS"); }

static void set(void) {
  static int turn;
  check(ioctl(slave, TCSETS, modes[turn ^= 1]) == 0, "TCSETS");
}

static void raw(void) {
  put(master, text, BLOCK);
  consume(slave, BLOCK);
}

static void to_master(void) {
  put(slave, text, BLOCK);
  consume(master, BLOCK);
}

static void cooked(void) {
  put(master, line, LINE);
  consume(slave, LINE);
  consume(master, LINE + 1);
}

static void output(void) {
  put(slave, page, sizeof page);
  consume(master, sizeof page + PAGE_LINES);
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec * 1e9 + (double)time.tv_nsec;
}

static int ascending(const void *a, const void *b) {
  double x = *(const double *)a, y = *(const double *)b;
  return (x > y) - (x < y);
}

/* The median round, as the Java side reports its median iteration. */
static void measure(const char *name, void (*work)(void), const struct termios *state, double nanos) {
  double rounds[ROUNDS];
  check(tcsetattr(slave, TCSAFLUSH, state) == 0, "tcsetattr");
  for (int round = 0; round < ROUNDS; round++) {
    long count = 0;
    double start = now(), elapsed;
    do {
      for (int i = 0; i < 100; i++, count++) work();
      elapsed = now() - start;
    } while (elapsed < nanos / ROUNDS);
    rounds[round] = elapsed / (double)count;
  }
  qsort(rounds, ROUNDS, sizeof *rounds, ascending);
  printf("%s %.1f\n", name, rounds[ROUNDS / 2]);
}

int main(int argc, char **argv) {
  if (argc != 2) {
    fputs("usage: kernel MILLISECONDS\n", stderr);
    return 2;
  }
  double nanos = atof(argv[1]) * 1e6;
  master = posix_openpt(O_RDWR | O_NOCTTY);
  check(master >= 0 && unlockpt(master) == 0, "posix_openpt");
  slave = open(ptsname(master), O_RDWR | O_NOCTTY);
  check(slave >= 0, "open");

  for (int i = 0; i < BLOCK; i++) text[i] = (char)(' ' + i % 95);
  for (size_t i = 0; i < sizeof page; i++) page[i] = i % LINE == LINE - 1 ? '\n' : (char)('a' + i % LINE % 26);
  memcpy(line, page, LINE - 1);
  line[LINE - 1] = '\r';

  struct termios sane, bare;
  check(tcgetattr(slave, &sane) == 0 && ioctl(slave, TCGETS, modes[0]) == 0, "tcgetattr");
  bare = sane;
  cfmakeraw(&bare);
  check(tcsetattr(slave, TCSANOW, &bare) == 0 && ioctl(slave, TCGETS, modes[1]) == 0, "tcsetattr");

  measure("get", get, &sane, nanos);
  measure("set", set, &sane, nanos);
  measure("raw", raw, &bare, nanos);
  measure("toMaster", to_master, &bare, nanos);
  measure("cooked", cooked, &sane, nanos);
  measure("output", output, &sane, nanos);
  return 0;
}
