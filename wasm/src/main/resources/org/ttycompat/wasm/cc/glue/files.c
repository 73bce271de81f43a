/* Descriptors: opening the terminal, copying, flags and select. */
#include <__header_fcntl.h>
enum { WASI_READ = O_RDONLY, WASI_WRITE = O_WRONLY, WASI_APPEND = O_APPEND };

#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/select.h>
#include <unistd.h>
#include "host.h"

int __real___wasilibc_open_nomode(const char *path, int flags);
int wasi_fcntl(int fd, int command, ...) __asm__("fcntl");

/* Both open and fopen come here. */
int __wrap___wasilibc_open_nomode(const char *path, int flags)
{
	int fd;

	if (!path || IS_WILD(path))
		return fail(EFAULT);
	if (strcmp(path, "/dev/tty") != 0) {
		fd = __real___wasilibc_open_nomode(path, flags);
		return fd < 0 && errno == ENOTCAPABLE ? fail(ENOENT) : fd;
	}
	fd = checked(__host_open_tty());
	if (fd >= 0 && flags & O_NONBLOCK)
		wasi_fcntl(fd, F_SETFL, O_NONBLOCK);
	return fd;
}

static int to_wasi(int flags)
{
	int others = flags & ~(O_ACCMODE | O_APPEND | O_ASYNC);

	return flags & O_APPEND ? others | WASI_APPEND : others;
}

static int from_wasi(int flags)
{
	int result = flags & O_NONBLOCK;

	if (flags & WASI_APPEND)
		result |= O_APPEND;
	if (flags & WASI_WRITE)
		result |= flags & WASI_READ ? O_RDWR : O_WRONLY;
	return result;
}

/* WASI has no permissions, so a third argument is not looked at. */
LIBRARY int open(const char *path, int flags)
{
	static const int access[] = { WASI_READ, WASI_WRITE, WASI_READ | WASI_WRITE, 0 };

	return __wrap___wasilibc_open_nomode(path, to_wasi(flags) | access[flags & O_ACCMODE]);
}

LIBRARY int creat(const char *path) { return open(path, O_WRONLY | O_CREAT | O_TRUNC); }
LIBRARY int dup(int fd) { return checked(__host_dup(fd, 0)); }
LIBRARY int dup2(int fd, int copy) { return checked(__host_dup2(fd, copy)); }

LIBRARY int fcntl(int fd, int command, int argument)
{
	int flags;

	switch (command) {
	case F_DUPFD:
		return checked(__host_dup(fd, argument));
	case F_GETFL:
		flags = wasi_fcntl(fd, F_GETFL);
		return flags < 0 ? flags : from_wasi(flags) | (__host_is_async(fd) > 0 ? O_ASYNC : 0);
	case F_SETFL:
		if ((argument & O_ASYNC || __host_is_async(fd) > 0)
		    && checked(__host_set_async(fd, argument & O_ASYNC)) < 0)
			return -1;
		return wasi_fcntl(fd, F_SETFL, to_wasi(argument));
	case F_SETOWN:		/* SIGIO goes to the program anyway, and there is nobody else */
		return argument == __host_getpid() || argument == -OWN_GROUP ? 0 : fail(ESRCH);
	default:
		return wasi_fcntl(fd, command, argument);
	}
}

/* Rounds up, so that a wait is never too short. */
static int milliseconds(const struct timeval *time)
{
	long long total = time->tv_sec * 1000LL + (time->tv_usec + 999LL) / 1000;

	return total > INT_MAX ? INT_MAX : total;
}

/* Sets or clears a descriptor's bit, and counts it. */
static int report(int fd, fd_set *set, int ready)
{
	if (set && !ready)
		FD_CLR(fd, set);
	return set && FD_ISSET(fd, set);
}

LIBRARY int select(int limit, fd_set *reading, fd_set *writing, fd_set *exceptional, struct timeval *timeout)
{
	struct pollfd polled[FD_SETSIZE];
	int count = 0, ready = 0;

	if (IS_WILD(reading) || IS_WILD(writing) || IS_WILD(exceptional) || IS_WILD(timeout))
		return fail(EFAULT);
	if (limit < 0 || (timeout && (timeout->tv_sec < 0 || timeout->tv_usec < 0)))
		return fail(EINVAL);
	if (limit > FD_SETSIZE)
		limit = FD_SETSIZE;
	for (int fd = 0; fd < limit; fd++) {
		short events = 0;

		if (reading && FD_ISSET(fd, reading))
			events |= POLLIN;
		if (writing && FD_ISSET(fd, writing))
			events |= POLLOUT;
		if (events)
			polled[count++] = (struct pollfd) { fd, events, 0 };
	}
	if (count == 0 && !timeout)
		return sigsuspend(&__blocked);
	if (poll(polled, count, timeout ? milliseconds(timeout) : -1) < 0)
		return -1;
	for (int i = 0; i < count; i++) {
		if (polled[i].revents & POLLNVAL)
			return fail(EBADF);
		ready += report(polled[i].fd, reading, polled[i].revents & POLLIN);
		ready += report(polled[i].fd, writing, polled[i].revents & POLLOUT);
	}
	for (int fd = 0; fd < limit; fd++)
		report(fd, exceptional, 0);
	return ready;
}

LIBRARY int system(const char *command) { return command ? checked(__host_system(command)) : 1; }

LIBRARY int getpid(void) { return __host_getpid(); }
LIBRARY int getpgrp(void) { return OWN_GROUP; }
