/* The termios functions, and bad pointers. */
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <sys/time.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

#define CHECK(claim) if (!(claim)) puts(#claim)
#define FAULTS(call) CHECK(call == -1 && errno == EFAULT)

int main(void)
{
	struct termios modes;
	struct winsize size;
	struct pollfd keyboard = { 0, POLLIN, 0 };
	void *wild = (void *) 0x7ff00000;

	CHECK(tcgetattr(0, &modes) == 0);
	modes.c_lflag &= ~(ICANON | ECHO);
	modes.c_cc[VMIN] = 1;
	modes.c_cc[VTIME] = 0;
	modes.c_cc[VINTR] = _POSIX_VDISABLE;
	CHECK(cfsetispeed(&modes, B2400) == 0 && cfsetospeed(&modes, B2400) == 0);
	CHECK(tcsetattr(0, TCSAFLUSH, &modes) == 0 && tcgetattr(0, &modes) == 0);
	CHECK(cfgetispeed(&modes) == B2400 && cfgetospeed(&modes) == B2400);
	CHECK(tcdrain(1) == 0 && tcflow(1, TCOON) == 0 && tcflush(0, TCIFLUSH) == 0);
	CHECK(tcgetpgrp(0) == getpgrp());
	CHECK(ioctl(0, TIOCGWINSZ, &size) == 0 && size.ws_col == 80);

	FAULTS(tcgetattr(0, wild));
	FAULTS(tcsetattr(0, TCSANOW, wild));
	FAULTS(ioctl(0, FIONREAD, wild));
	FAULTS(read(0, wild, 1));
	FAULTS(open(wild, O_RDONLY));
	FAULTS(select(1, wild, NULL, NULL, NULL));
	FAULTS(sigaction(SIGINT, wild, NULL));
	FAULTS(sigprocmask(SIG_BLOCK, wild, NULL));
	FAULTS(setitimer(ITIMER_REAL, wild, NULL));
	FAULTS(nanosleep(wild, NULL));

	CHECK(poll(&keyboard, 1, 5000) == 1);
	return getchar();
}
