/* What old programs take for granted, on whichever interface the platform had. */
#include <stdio.h>
#include <sys/types.h>
#include <sys/param.h>
#include <sys/file.h>
#include <sys/time.h>
#include <sys/stat.h>
#include <sys/ioctl.h>
#include <signal.h>
#include <setjmp.h>
#include <errno.h>
#include <ctype.h>

#ifdef TCGETA
#include <termio.h>
struct termio modes;
#define GET TCGETA
#define SET TCSETAW
#define FLAGS modes.c_lflag
#else
#ifdef TIOCGETA
#include <termios.h>
struct termios modes;
#define GET TIOCGETA
#define SET TIOCSETAW
#define FLAGS modes.c_lflag
#else
#include <sgtty.h>
struct sgttyb modes;
#define GET TIOCGETP
#define SET TIOCSETN
#define FLAGS modes.sg_flags
#endif
#endif

extern int errno;
char *malloc(), *getenv(), *tgetstr(), *tgoto();
long time();
short ospeed;
char PC;
jmp_buf env;

outc(c) char c; { putchar(c); }
ring() { longjmp(env, 1); }

main(argc, argv, envp)
char **argv, **envp;
{
	char entry[1024], *area = malloc(100), *motion, *word = "cat", c;
	long now, later;
	int tries = 0, discipline = -1;

	word[0] = 'b';
	srand(getpid());
	printf("%s %d %s %s\n", word, argc, argv[1], envp[0]);
	if (read(7, &c, 1) < 0 && errno == EBADF && open("/etc/passwd", 0) < 0 && errno == ENOENT)
		puts("errors");
#ifdef TIOCSETN
	if (ioctl(0, TIOCGETD, &discipline) == 0 && (discipline < 0 || discipline > 2))
		puts("half an int");
#endif
	tgetent(entry, getenv("TERM"));
	motion = tgetstr("cm", &area);
	tputs(tgoto(motion, 4, 2), 1, outc);
	printf("%d\n", tgetnum("co"));

	ioctl(0, GET, &modes);
	FLAGS &= ~ECHO;
	ioctl(0, SET, &modes);
	time(&now);
	if (sigsetjmp(env, 1))
		tries++;
	if (tries < 2) {
		signal(SIGALRM, ring);
		alarm(5);
		pause();
	}
	sleep(3);
	later = time(0);
	printf("%ld s, %d\n", later - now, strlen(ctime(&now)));
	return tries;
}
