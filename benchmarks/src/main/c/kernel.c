/* Runs the benchmark workloads on a Linux pseudo-terminal.
 * Usage: kernel MILLISECONDS, in the directory where Report has put mixed.txt and listing.txt.
 * Prints "name nanoseconds-per-operation" for each. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <pthread.h>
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
static char modes[2][64], fetched[64];
enum { SANE, RAW, KERNEL_CC = 17 };

/* A text, and its length once ONLCR has put a carriage return before each newline. */
struct text {
  char bytes[BLOCK];
  size_t size, shown;
};
static struct text mixed_text, listing_text;

/* The bytes that one_byte has sent to the master's side. */
static size_t sent;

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

static void load(struct text *into, const char *name) {
  FILE *file = fopen(name, "rb");
  check(file != NULL, name);
  into->shown = into->size = fread(into->bytes, 1, sizeof into->bytes, file);
  check(feof(file) && fclose(file) == 0, name);
  for (size_t i = 0; i < into->size; i++) into->shown += into->bytes[i] == '\n';
}

static void get(void) { check(ioctl(slave, TCGETS, fetched) == 0, "TCGETS"); }

static void set_from(const char *termios) { check(ioctl(slave, TCSETS, termios) == 0, "TCSETS"); }

static void set(void) {
  static int turn;
  set_from(modes[turn ^= 1]);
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

static void show(const struct text *what) {
  put(slave, what->bytes, what->size);
  consume(master, what->shown);
}

static void mixed(void) { show(&mixed_text); }

static void listing(void) { show(&listing_text); }

static void prompt(void) {
  static const char ask[] = "user@host:~/src$ ", command[] = "git status\r",
                    answer[] = "nothing to commit, working tree clean\n";
  get();
  set_from(modes[RAW]);
  put(slave, ask, strlen(ask));
  consume(master, strlen(ask));
  put(master, command, strlen(command));
  consume(slave, strlen(command));
  set_from(fetched);
  put(slave, answer, strlen(answer));
  consume(master, strlen(answer) + 1);
}

static void new_state(void) {
  static unsigned count;
  char termios[sizeof fetched];
  memcpy(termios, modes[RAW], sizeof termios);
  count++;
  termios[KERNEL_CC + VMIN] = (char)count;
  termios[KERNEL_CC + VTIME] = (char)(count >> 8);
  set_from(termios);
  get();
  check(memcmp(fetched + KERNEL_CC, termios + KERNEL_CC, VMIN + 1) == 0, "MIN and TIME");
}

static void one_byte(void) {
  static int column;
  put(slave, page + column, 1);
  sent += page[column] == '\n' ? 2 : 1;
  column = (column + 1) % LINE;
}

/* What a terminal emulator or sshd does, until the slave is closed. */
static void *copy_to_file(void *file) {
  for (ssize_t count; (count = read(master, sink, sizeof sink)) > 0;) put(fileno(file), sink, (size_t)count);
  return NULL;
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

/* This closes the slave, so it comes last. */
static void measure_one_byte(const struct termios *state, double nanos) {
  pthread_t copier;
  FILE *screen = tmpfile();
  check(screen != NULL && pthread_create(&copier, NULL, copy_to_file, screen) == 0, "screen");
  measure("oneByte", one_byte, state, nanos);
  check(close(slave) == 0 && pthread_join(copier, NULL) == 0, "close");
  check(lseek(fileno(screen), 0, SEEK_END) == (off_t)sent, "the screen's length");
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
  load(&mixed_text, "mixed.txt");
  load(&listing_text, "listing.txt");

  struct termios sane, bare, utf8;
  check(tcgetattr(slave, &sane) == 0 && ioctl(slave, TCGETS, modes[SANE]) == 0, "tcgetattr");
  bare = utf8 = sane;
  utf8.c_iflag |= IUTF8;
  cfmakeraw(&bare);
  check(tcsetattr(slave, TCSANOW, &bare) == 0 && ioctl(slave, TCGETS, modes[RAW]) == 0, "tcsetattr");

  measure("get", get, &sane, nanos);
  measure("set", set, &sane, nanos);
  measure("raw", raw, &bare, nanos);
  measure("toMaster", to_master, &bare, nanos);
  measure("cooked", cooked, &sane, nanos);
  measure("output", output, &sane, nanos);
  measure("mixed", mixed, &utf8, nanos);
  measure("listing", listing, &utf8, nanos);
  measure("prompt", prompt, &sane, nanos);
  measure("newState", new_state, &bare, nanos);
  measure_one_byte(&sane, nanos);
  return 0;
}
