/* Masks, timers, and jumps out of handlers. */
#include <errno.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <unistd.h>

sigjmp_buf restoring;
jmp_buf plain;

void tell(int number) { printf("signal %d\n", number); }
void leave(int number) { siglongjmp(restoring, number); }
void bolt(int number) { longjmp(plain, number); }
void last(void) { puts("last"); }

int is_blocked(int number)
{
	sigset_t now;

	sigprocmask(SIG_BLOCK, NULL, &now);
	return sigismember(&now, number);
}

int main(void)
{
	struct itimerval soon = { { 0, 0 }, { 0, 50000 } };
	struct sigaction action;
	sigset_t both, none, pending;
	char line[20];
	int n;

	atexit(last);
	memset(&action, 0, sizeof action);
	action.sa_handler = tell;
	sigaction(SIGINT, &action, NULL);
	sigaction(SIGALRM, &action, NULL);
	signal(SIGUSR1, tell);
	sigemptyset(&none);
	both = none;
	sigaddset(&both, SIGINT);
	sigaddset(&both, SIGALRM);
	sigaddset(&both, SIGUSR1);
	sigprocmask(SIG_BLOCK, &both, NULL);
	raise(SIGINT);
	sigpending(&pending);
	printf("pending %d\n", sigismember(&pending, SIGINT));
	sigsuspend(&none);
	setitimer(ITIMER_REAL, &soon, NULL);
	sigsuspend(&none);
	kill(getpid(), SIGUSR1);
	puts("held");
	sigprocmask(SIG_SETMASK, &none, NULL);

	signal(SIGQUIT, leave);
	if ((n = sigsetjmp(restoring, 1)) == 0) {
		printf("Quit: ");
		fgets(line, sizeof line, stdin);
	}
	printf(" left by %d, blocked %d\n", n, is_blocked(SIGQUIT));

	signal(SIGHUP, bolt);
	if (setjmp(plain) == 0)
		raise(SIGHUP);
	printf("blocked %d\n", is_blocked(SIGHUP));

	alarm(1);
	n = read(0, line, sizeof line);
	printf("%d %d\n", n, errno == EINTR);
	return 0;
}
