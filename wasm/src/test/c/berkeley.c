/* The calls of a 4.3BSD program. */
#include <stdio.h>
#include <sys/types.h>
#include <sys/time.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <signal.h>
#include <errno.h>

struct sgttyb cooked, cbreak;

onstop()
{
	stty(0, &cooked);
	signal(SIGTSTP, SIG_DFL);
	sigsetmask(0);
	kill(0, SIGTSTP);
	signal(SIGTSTP, onstop);
	ioctl(0, TIOCSETN, &cbreak);
	puts("back");
}

onresize()
{
	struct winsize size;

	ioctl(0, TIOCGWINSZ, &size);
	printf("%dx%d\n", size.ws_row, size.ws_col);
}

tell(number, code, context) struct sigcontext *context; { printf("signal %d\n", number); }

main()
{
	static struct timeval limit = { 1, 500000 };
	static struct itimerval soon = { { 0, 0 }, { 0, 250000 } };
	static struct sigvec interrupting = { tell, 0, SV_INTERRUPT };
	struct tchars keys;
	int n, mask, set = 1;
	char c, *getpass();

	ioctl(0, TIOCGETD, &n);
	ioctl(0, TIOCGETC, &keys);
	printf("%d %d %d\n", n == NTTYDISC, keys.t_intrc == CTRL('c'), keys.t_brkc);
	puts(getpass("Word:"));

	gtty(0, &cooked);
	cbreak = cooked;
	cbreak.sg_flags = cbreak.sg_flags & ~ECHO | CBREAK;
	stty(0, &cbreak);
	signal(SIGTSTP, onstop);
	signal(SIGWINCH, onresize);
	read(0, &c, 1);
	printf("%c %d\n", c, select(32, &set, 0, 0, &limit));

	sigvec(SIGALRM, &interrupting, 0);
	setitimer(ITIMER_REAL, &soon, 0);
	getitimer(ITIMER_REAL, &soon);
	printf("%ld\n", soon.it_value.tv_usec);
	if (read(0, &c, 1) < 0)
		perror("read");

	mask = sigblock(sigmask(SIGINT));
	signal(SIGINT, tell);
	printf("slept %d\n", sleep(1));
	sigpause(mask);

	signal(SIGIO, tell);
	fcntl(0, F_SETOWN, getpid());
	fcntl(0, F_SETFL, FASYNC | FNDELAY);
	pause();
	ioctl(0, TIOCFLUSH, 0);
	if (fcntl(0, F_GETFL, 0) & FASYNC && read(0, &c, 1) < 0 && errno == EWOULDBLOCK)
		perror("read");
	stty(0, &cooked);
	_exit(4);
}
