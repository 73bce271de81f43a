/* The calls of a System V program, and names that its library did not reserve. */
#include <stdio.h>
#include <termio.h>
#include <fcntl.h>
#include <signal.h>

int (*signal())();
int time, pause, depth;

kill(monster) { return monster + 1; }
tell(number) { printf("signal %d\n", number); }

ask()
{
	char reply[20];

	signal(SIGINT, ask);
	printf("Quit %d? ", ++depth);
	gets(reply);
	exit(256 + kill(depth + time + pause));
}

void main()
{
	struct termio cooked, timed;
	char text[20];
	int fd;

	printf("%d", getchar());
	printf(" %d\n", getchar());
	getchar();

	ioctl(0, TCGETA, &cooked);
	timed = cooked;
	timed.c_lflag &= ~(ICANON | ECHO);
	timed.c_cc[VMIN] = 0;
	timed.c_cc[VTIME] = 5;
	ioctl(0, TCSETAF, &timed);
	printf("timed %d\n", read(0, text, sizeof text));
	ioctl(0, TCSETAW, &cooked);
	fcntl(0, F_SETFL, O_NDELAY);
	printf("no delay %d\n", read(0, text, sizeof text));
	fcntl(0, F_SETFL, 0);

	sigset(SIGQUIT, tell);
	sighold(SIGQUIT);
	printf("slept %d\n", sleep(2));
	sigrelse(SIGQUIT);

	fd = creat("file", 0644);
	write(fd, "redirected\n", 11);
	if (ioctl(fd, TCGETA, &timed) < 0)
		perror("file");
	close(0);
	open("file", 0);
	printf("%s %d %d\n", gets(text), isatty(0), fcntl(1, F_DUPFD, 10));
	freopen("/dev/tty", "r", stdin);

	signal(SIGINT, ask);
	getchar();
}
