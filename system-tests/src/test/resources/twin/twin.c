/* The C twin of Twin.java. The first argument names a behaviour. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <termios.h>
#include <unistd.h>

static volatile sig_atomic_t ticks;

static void report(int number) { dprintf(1, "caught %d\n", number); }

static void tick(int number) {
  (void)number;
  ticks++;
}

static void confirm(void) {
  char line[80];
  dprintf(1, "sure? ");
  dprintf(1, "read %d\n", (int)read(0, line, sizeof line));
}

static void timers(void) {
  struct itimerval beat = {{0, 20000}, {0, 20000}};
  sigset_t held, before;
  signal(SIGALRM, tick);
  alarm(100);
  dprintf(1, "left %s\n", alarm(0) > 50 ? "most" : "little");
  sigemptyset(&held);
  sigaddset(&held, SIGALRM);
  sigprocmask(SIG_BLOCK, &held, &before);
  setitimer(ITIMER_REAL, &beat, NULL);
  while (ticks < 3) {
    sigsuspend(&before);
  }
  dprintf(1, "ticked\n");
  sigprocmask(SIG_SETMASK, &before, NULL);
  signal(SIGALRM, SIG_IGN);
  alarm(0);
  signal(SIGALRM, SIG_DFL);
  alarm(1);
  for (;;) {
  }
}

static void masks(void) {
  sigset_t held, before, pending;
  sigemptyset(&held);
  sigaddset(&held, SIGINT);
  sigprocmask(SIG_BLOCK, &held, &before);
  confirm();
  sigpending(&pending);
  dprintf(1, "pending %d\n", sigismember(&pending, SIGINT));
  sigprocmask(SIG_SETMASK, &before, NULL);
  dprintf(1, "survived\n");
}

static void child(const char *command) {
  struct termios usual, modes;
  tcgetattr(0, &usual);
  modes = usual;
  modes.c_lflag &= ~ECHO;
  tcsetattr(0, TCSANOW, &modes);
  dprintf(1, "status %d\n", system(command));
  tcgetattr(0, &modes);
  dprintf(1, "echo %d kill %d\n", !!(modes.c_lflag & ECHO), modes.c_cc[VKILL]);
  tcsetattr(0, TCSANOW, &usual);
}

static void descriptors(void) {
  dprintf(2, "%s %d\n", ttyname(0), getpid());
  if (!isatty(1)) {
    perror("stdout");
  }
  dup2(1, 5);
  dup2(2, 1);
  dprintf(5, "status %d\n", system("echo from the child"));
}

int main(int count, char **arguments) {
  const char *name = count > 1 ? arguments[1] : "";
  if (!strcmp(name, "confirm")) {
    confirm();
  } else if (!strcmp(name, "catch")) {
    signal(SIGQUIT, report);
    signal(SIGTERM, report);
    dprintf(1, "pid %d\n", getpid());
    confirm();
  } else if (!strcmp(name, "yes")) {
    for (;;) {
      dprintf(1, "y\n");
    }
  } else if (!strcmp(name, "epipe")) {
    signal(SIGPIPE, SIG_IGN);
    while (write(1, "y\n", 2) > 0) {
    }
    perror("write");
  } else if (!strcmp(name, "margin")) {
    dprintf(1, "one\n");
    fputs("two\n", stdout);
    fputs("three\n", stderr);
  } else if (!strcmp(name, "exit")) {
    fputs("unflushed", stdout);
    exit(259);
  } else if (!strcmp(name, "return")) {
    fputs("unflushed", stdout);
  } else if (!strcmp(name, "pid")) {
    dprintf(1, "pid %d\n", getpid());
    confirm();
  } else if (!strcmp(name, "statuses")) {
    for (int i = 2; i < count; i++) {
      dprintf(1, "%d\n", system(arguments[i]));
    }
  } else if (!strcmp(name, "timers")) {
    timers();
  } else if (!strcmp(name, "masks")) {
    masks();
  } else if (!strcmp(name, "child")) {
    child(arguments[2]);
  } else if (!strcmp(name, "descriptors")) {
    descriptors();
  } else if (!strcmp(name, "getpass")) {
    fputs("(held)", stdout);
    dprintf(1, "[%s]\n", getpass("Password:"));
  } else if (!strcmp(name, "async")) {
    signal(SIGIO, tick);
    fcntl(0, F_SETFL, fcntl(0, F_GETFL) | O_ASYNC);
    dprintf(1, "ready\n");
    while (!ticks) {
      usleep(10000);
    }
    fcntl(0, F_SETFL, fcntl(0, F_GETFL) & ~O_ASYNC);
    confirm();
  }
  return 0;
}
