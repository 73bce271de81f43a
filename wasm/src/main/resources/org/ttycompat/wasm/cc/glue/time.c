/* Sleeping, the alarm, and the time of day in a long. */
#include <sys/time.h>
#include <sys/timeb.h>
#include <unistd.h>
#include "host.h"

#define SECOND 1000000000LL
#define MICROSECOND 1000LL

struct tm *wasi_localtime_r(const long long *time, struct tm *parts) __asm__("localtime_r");
struct tm *wasi_gmtime_r(const long long *time, struct tm *parts) __asm__("gmtime_r");
long long wasi_mktime(struct tm *parts) __asm__("mktime");

static struct tm shared_parts;

static long long to_nanos(struct timeval time) { return time.tv_sec * SECOND + time.tv_usec * MICROSECOND; }
static struct timeval to_timeval(long long nanos) { return (struct timeval) { nanos / SECOND, nanos % SECOND / MICROSECOND }; }

/* Leaves the time that was not slept. */
static int doze(long long *nanos)
{
	unsigned handlers = __handlers_run;
	int result;

	do
		result = __host_sleep(nanos);
	while (result == -EINTR && __handlers_run == handlers);
	return checked(result);
}

LIBRARY unsigned sleep(unsigned seconds)
{
	long long nanos = seconds * SECOND;

	doze(&nanos);
	return nanos / SECOND;
}

LIBRARY int usleep(unsigned microseconds)
{
	long long nanos = microseconds * MICROSECOND;

	return doze(&nanos);
}

LIBRARY int nanosleep(const struct timespec *time, struct timespec *left)
{
	long long nanos;
	int result;

	if (!time || IS_WILD(time) || IS_WILD(left))
		return fail(EFAULT);
	if (time->tv_nsec < 0 || time->tv_nsec >= SECOND)
		return fail(EINVAL);
	nanos = time->tv_sec * SECOND + time->tv_nsec;
	result = doze(&nanos);
	if (result < 0 && left)
		*left = (struct timespec) { nanos / SECOND, nanos % SECOND };
	return result;
}

LIBRARY unsigned alarm(unsigned seconds) { return checked(__host_alarm(seconds)); }

LIBRARY int getitimer(int which, struct itimerval *timer)
{
	long long nanos, interval;

	if (which != ITIMER_REAL)
		return fail(EINVAL);
	if (!timer || IS_WILD(timer))
		return fail(EFAULT);
	if (checked(__host_get_timer(&nanos, &interval)) < 0)
		return -1;
	*timer = (struct itimerval) { to_timeval(interval), to_timeval(nanos) };
	return 0;
}

LIBRARY int setitimer(int which, const struct itimerval *timer, struct itimerval *old)
{
	long long nanos, interval;

	if (which != ITIMER_REAL)
		return fail(EINVAL);
	if (IS_WILD(timer))
		return fail(EFAULT);
	nanos = to_nanos(timer->it_value);
	interval = to_nanos(timer->it_interval);
	if (old && getitimer(which, old) < 0)
		return -1;
	return checked(__host_set_timer(nanos, interval));
}

LIBRARY int gettimeofday(struct timeval *time, void *zone)
{
	struct timespec now;

	if (IS_WILD(time) || IS_WILD((struct timezone *) zone))
		return fail(EFAULT);
	clock_gettime(CLOCK_REALTIME, &now);
	if (time)
		*time = (struct timeval) { now.tv_sec, now.tv_nsec / MICROSECOND };
	if (zone)
		*(struct timezone *) zone = (struct timezone) { 0, 0 };
	return 0;
}

LIBRARY time_t time(time_t *result)
{
	struct timeval now;

	gettimeofday(&now, NULL);
	if (result)
		*result = now.tv_sec;
	return now.tv_sec;
}

LIBRARY int ftime(struct timeb *time)
{
	struct timeval now;

	gettimeofday(&now, NULL);
	*time = (struct timeb) { now.tv_sec, now.tv_usec / 1000 };
	return 0;
}

LIBRARY struct tm *localtime_r(const time_t *time, struct tm *parts) { return wasi_localtime_r(&(long long) { *time }, parts); }
LIBRARY struct tm *gmtime_r(const time_t *time, struct tm *parts) { return wasi_gmtime_r(&(long long) { *time }, parts); }
LIBRARY struct tm *localtime(const time_t *time) { return localtime_r(time, &shared_parts); }
LIBRARY struct tm *gmtime(const time_t *time) { return gmtime_r(time, &shared_parts); }
LIBRARY char *ctime(const time_t *time) { return asctime(localtime(time)); }
LIBRARY time_t mktime(struct tm *parts) { return wasi_mktime(parts); }
LIBRARY double difftime(time_t later, time_t earlier) { return (double) later - earlier; }
