/* The signal calls of 4BSD, System V and POSIX, which <signal.h> includes. */
#include <__typedef_sigset_t.h>

typedef int sig_atomic_t;

struct sigaction {
	void (*sa_handler)();
	sigset_t sa_mask;
	int sa_flags;
};
#define SA_RESTART 1
#define SA_RESETHAND 2
#define SA_NODEFER 4

#define SIG_BLOCK 0
#define SIG_UNBLOCK 1
#define SIG_SETMASK 2

struct sigvec {
	int (*sv_handler)();
	int sv_mask;
	int sv_flags;
};
#define sv_onstack sv_flags
#define SV_INTERRUPT 2

#define sigmask(signal) (1 << ((signal) - 1))

int raise(), kill(), killpg(), siginterrupt();
int sigvec(), sigblock(), sigsetmask(), sigpause();
int sighold(), sigrelse(), sigignore();
int sigaction(), sigprocmask(), sigpending(), sigsuspend();
int sigemptyset(), sigfillset(), sigaddset(), sigdelset(), sigismember();
