/* Raw mode, timed reads, select, and what goes wrong. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <sys/time.h>
#include <sys/types.h>
#include <termios.h>
#include <unistd.h>

int main(void)
{
	struct termios before, raw;
	struct winsize size;
	struct timeval brief = { 0, 20000 };
	fd_set set;
	char keys[8];
	int n, waiting, copy;

	tcgetattr(0, &before);
	ioctl(1, TIOCGWINSZ, &size);
	printf("%dx%d %d %d\n", size.ws_row, size.ws_col, isatty(0), before.c_cc[VERASE]);
	n = tcgetattr(9, &raw);
	printf("%d %d", n, errno == EBADF);
	n = ioctl(0, TIOCGWINSZ, (void *) 0);
	printf(" %d %d", n, errno == EFAULT);
	n = write(1, (char *) -4096, 10);
	printf(" %d %d", n, errno == EFAULT);
	n = tcflush(0, 77);
	printf(" %d %d\n", n, errno == EINVAL);

	raw = before;
	cfmakeraw(&raw);
	raw.c_cc[VMIN] = 0;
	raw.c_cc[VTIME] = 1;
	cfsetospeed(&raw, B1200);
	tcsetattr(0, TCSANOW, &raw);
	tcgetattr(0, &raw);
	printf("%d %d\r\n", (int) read(0, keys, sizeof keys), cfgetospeed(&raw) == B1200);

	raw.c_cc[VMIN] = 3;
	raw.c_cc[VTIME] = 0;
	tcsetattr(0, TCSANOW, &raw);
	fcntl(0, F_SETFL, fcntl(0, F_GETFL) | O_NONBLOCK);
	n = read(0, keys, sizeof keys);
	fcntl(0, F_SETFL, 0);
	FD_ZERO(&set);
	FD_SET(0, &set);
	printf("%d %d", n, errno == EAGAIN);
	printf(" %d\r\n", select(1, &set, NULL, NULL, &brief));

	FD_SET(0, &set);
	n = select(1, &set, NULL, NULL, NULL);
	ioctl(0, FIONREAD, &waiting);
	copy = dup(0);
	printf("%d %d", n, waiting);
	for (n = 0, waiting = read(copy, keys, sizeof keys); n < waiting; n++)
		printf(" %03o", keys[n]);
	tcsetattr(0, TCSADRAIN, &before);
	return 3;
}
