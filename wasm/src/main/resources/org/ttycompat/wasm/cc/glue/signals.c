/* Every signal call, in terms of sigaction.  The JVM says when a signal has
 * arrived; one that it does not know, such as SIGUSR1, stays in here.
 *
 * A pointer to a function is its index in a table.  SIG_IGN and SIG_HOLD are 1
 * and 2, which no handler is, because stdout's three functions come first. */
#include <signal.h>
#include <stdlib.h>
#include "host.h"

#define BIT(signal) (1ULL << ((signal) - 1))

enum { KILLED = 128 };

sigset_t __blocked;
unsigned __handlers_run;
static sigset_t held;			/* blocked, and waiting in here */
static sigset_t interrupting;		/* chosen by siginterrupt */
static struct sigaction actions[NSIG];

static int is_signal(int number) { return number > 0 && number < NSIG && number <= 64; }

static int can_be_caught(int number)
{
#ifdef SIGSTOP
	if (number == SIGSTOP)
		return 0;
#endif
	return is_signal(number) && number != SIGKILL;
}

static void deliver(int number);

static void tell_host(int number)
{
	void *disposition = deliver;
	int restarts = actions[number].sa_flags & SA_RESTART;


	if (!__HOST_HAS_MASK && __blocked & BIT(number))
		restarts = 1;		/* we catch it in order to hold it */
	else if (actions[number].sa_handler == SIG_DFL)
		disposition = SIG_DFL;
	if (actions[number].sa_handler == SIG_IGN)
		disposition = SIG_IGN;
	__host_disposition(number, disposition, restarts);
}

static void act_by_default(int number)
{
#ifdef SIGCHLD
	if (number == SIGCHLD)
		return;
#endif
#ifdef SIGURG
	if (number == SIGURG)
		return;
#endif
#ifdef SIGSTOP
	if (number == SIGSTOP) {
		__host_disposition(SIGTSTP, SIG_DFL, 0);
		__host_set_mask(__blocked & ~BIT(SIGTSTP));
		__host_raise(SIGTSTP);
		tell_host(SIGTSTP);
		__host_set_mask(__blocked);
		return;
	}
#endif
	_Exit(KILLED + number);
}

static void deliver(int number)
{
	struct sigaction action = actions[number];
	sigset_t before = __blocked;
	int saved = errno;

	if (can_be_caught(number) && __blocked & BIT(number)) {
		held |= BIT(number);
		tell_host(number);
	} else if (action.sa_handler == SIG_DFL) {
		act_by_default(number);
	} else if (action.sa_handler != SIG_IGN) {
		if (action.sa_flags & SA_RESETHAND)
			actions[number].sa_handler = SIG_DFL;
		if (!(action.sa_flags & SA_NODEFER))
			action.sa_mask |= BIT(number);
		/* On the older platforms the host has just forgotten the handler. */
		tell_host(number);
		__set_blocked(before | action.sa_mask);
		__handlers_run++;
		__run_handler(action.sa_handler, number);
		__set_blocked(before);
	}
	errno = saved;
}

void __set_blocked(sigset_t mask)
{
	sigset_t changed = __blocked ^ mask;

	__blocked = mask & ~BIT(SIGKILL);
	for (int number = 1; !__HOST_HAS_MASK && is_signal(number); number++)
		if (changed & BIT(number))
			tell_host(number);
	__host_set_mask(mask);
	while (held & ~__blocked) {
		int number = __builtin_ctzll(held & ~__blocked) + 1;

		held &= ~BIT(number);
		deliver(number);
	}
}

LIBRARY int sigaction(int number, const struct sigaction *action, struct sigaction *old)
{
	struct sigaction before;

	if (!is_signal(number) || (action && !can_be_caught(number)))
		return fail(EINVAL);
	if (IS_WILD(action) || IS_WILD(old))
		return fail(EFAULT);
	before = actions[number];
	if (action) {
		actions[number] = *action;
		tell_host(number);
	}
	if (old)
		*old = before;
	return 0;
}

static __sighandler_t install(int number, __sighandler_t handler, int flags)
{
	struct sigaction action = { handler, 0, flags };

	return sigaction(number, &action, &action) < 0 ? SIG_ERR : action.sa_handler;
}

LIBRARY __sighandler_t signal(int number, __sighandler_t handler)
{
	if (!__RELIABLE_SIGNALS)
		return install(number, handler, SA_RESETHAND | SA_NODEFER);
	return install(number, handler, sigismember(&interrupting, number) ? 0 : SA_RESTART);
}

LIBRARY int siginterrupt(int number, int interrupts)
{
	if (!can_be_caught(number))
		return fail(EINVAL);
	if (interrupts) {
		interrupting |= BIT(number);
		actions[number].sa_flags &= ~SA_RESTART;
	} else {
		interrupting &= ~BIT(number);
		actions[number].sa_flags |= SA_RESTART;
	}
	tell_host(number);
	return 0;
}

static int send_self(int number)
{
	if (!is_signal(number))
		return number == 0 ? 0 : fail(EINVAL);
	if (__host_raise(number) < 0)
		deliver(number);
	return 0;
}

LIBRARY int raise(int number) { return send_self(number); }
LIBRARY int killpg(int group, int number) { return group == 0 || group == OWN_GROUP ? send_self(number) : fail(ESRCH); }
LIBRARY int kill(int pid, int number) { return pid == __host_getpid() ? send_self(number) : killpg(-pid, number); }

LIBRARY int sigsuspend(const sigset_t *mask)
{
	sigset_t before = __blocked;
	unsigned handlers = __handlers_run;

	if (held & ~*mask)
		__set_blocked(*mask);
	__blocked = *mask;
	while (__handlers_run == handlers && __host_suspend(*mask) == 0)
		continue;
	__set_blocked(before);
	return fail(EINTR);
}

LIBRARY int pause(void) { return sigsuspend(&__blocked); }

LIBRARY int sigprocmask(int how, const sigset_t *set, sigset_t *old)
{
	sigset_t before = __blocked;

	if (IS_WILD(set) || IS_WILD(old))
		return fail(EFAULT);
	if (set && how == SIG_BLOCK)
		__set_blocked(before | *set);
	else if (set && how == SIG_UNBLOCK)
		__set_blocked(before & ~*set);
	else if (set && how == SIG_SETMASK)
		__set_blocked(*set);
	else if (set)
		return fail(EINVAL);
	if (old)
		*old = before;
	return 0;
}

LIBRARY int sigpending(sigset_t *set)
{
	if (checked(__host_pending(set)) < 0)
		return -1;
	*set |= held;
	return 0;
}

static int change_set(sigset_t *set, int number, int present)
{
	if (!is_signal(number))
		return fail(EINVAL);
	*set = present ? *set | BIT(number) : *set & ~BIT(number);
	return 0;
}

LIBRARY int sigemptyset(sigset_t *set) { *set = 0; return 0; }
LIBRARY int sigfillset(sigset_t *set) { *set = ~0ULL; return 0; }
LIBRARY int sigaddset(sigset_t *set, int number) { return change_set(set, number, 1); }
LIBRARY int sigdelset(sigset_t *set, int number) { return change_set(set, number, 0); }
LIBRARY int sigismember(const sigset_t *set, int number) { return is_signal(number) ? (*set & BIT(number)) != 0 : fail(EINVAL); }

/* 4.2BSD */

LIBRARY int sigsetmask(int mask)
{
	int before = __blocked;

	__set_blocked((unsigned) mask);
	return before;
}

LIBRARY int sigblock(int mask) { return sigsetmask(__blocked | mask); }

/* Berkeley's takes a mask, and System V's the one signal to let through. */
LIBRARY int sigpause(int argument)
{
	sigset_t mask = __BERKELEY_MASKS ? (unsigned) argument : __blocked;

	if (!__BERKELEY_MASKS && sigdelset(&mask, argument) < 0)
		return -1;
	return sigsuspend(&mask);
}

LIBRARY int sigvec(int number, const struct sigvec *vector, struct sigvec *old)
{
	struct sigaction action, before;

	if (vector) {
		action.sa_handler = vector->sv_handler;
		action.sa_mask = (unsigned) vector->sv_mask;
		action.sa_flags = vector->sv_flags & SV_INTERRUPT ? 0 : SA_RESTART;
	}
	if (sigaction(number, vector ? &action : NULL, &before) < 0)
		return -1;
	if (old) {
		old->sv_handler = before.sa_handler;
		old->sv_mask = before.sa_mask;
		old->sv_flags = before.sa_flags & SA_RESTART ? 0 : SV_INTERRUPT;
	}
	return 0;
}

/* System V, release 3 */

static int change_one(int how, int number)
{
	sigset_t set = 0;

	return sigaddset(&set, number) < 0 ? -1 : sigprocmask(how, &set, NULL);
}

LIBRARY int sighold(int number) { return change_one(SIG_BLOCK, number); }
LIBRARY int sigrelse(int number) { return change_one(SIG_UNBLOCK, number); }
LIBRARY int sigignore(int number) { return install(number, SIG_IGN, 0) == SIG_ERR ? -1 : 0; }

LIBRARY __sighandler_t sigset(int number, __sighandler_t handler)
{
	int was_held = sigismember(&__blocked, number);
	__sighandler_t before;

	if (was_held < 0)
		return SIG_ERR;
	before = handler == SIG_HOLD ? actions[number].sa_handler : install(number, handler, 0);
	change_one(handler == SIG_HOLD ? SIG_BLOCK : SIG_UNBLOCK, number);
	return was_held ? SIG_HOLD : before;
}
