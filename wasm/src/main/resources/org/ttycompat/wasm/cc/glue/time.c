/* Sleeping, the alarm, and the time of day in a long. */
#include <sys/time.h>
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

LIBRARY unsigned sleep(unsigned seconds)
{
	long long nanos = seconds * SECOND;

	checked(__host_sleep(&nanos));
	return nanos / SECOND;
}

LIBRARY int usleep(unsigned microseconds)
{
	long long nanos = microseconds * MICROSECOND;

	return checked(__host_sleep(&nanos));
}

LIBRARY int nanosleep(const struct timespec *time, struct timespec *left)
{
	long long nanos = time->tv_sec * SECOND + time->tv_nsec;
	int result = checked(__host_sleep(&nanos));

	if (result < 0 && left)
		*left = (struct timespec) { nanos / SECOND, nanos % SECOND };
	return result;
}

LIBRARY unsigned alarm(unsigned seconds)
{
	long long nanos = seconds * SECOND, interval = 0;

	__host_set_timer(&nanos, &interval);
	/* To the nearest second, but an alarm that was set is never reported as none. */
	return nanos > 0 && nanos < SECOND ? 1 : (nanos + SECOND / 2) / SECOND;
}

LIBRARY int setitimer(int which, const struct itimerval *timer, struct itimerval *old)
{
	long long nanos = to_nanos(timer->it_value), interval = to_nanos(timer->it_interval);

	if (which != ITIMER_REAL)
		return fail(EINVAL);
	if (checked(__host_set_timer(&nanos, &interval)) < 0)
		return -1;
	if (old)
		*old = (struct itimerval) { to_timeval(interval), to_timeval(nanos) };
	return 0;
}

LIBRARY int gettimeofday(struct timeval *time, void *zone)
{
	struct timespec now;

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

LIBRARY struct tm *localtime_r(const time_t *time, struct tm *parts) { return wasi_localtime_r(&(long long) { *time }, parts); }
LIBRARY struct tm *gmtime_r(const time_t *time, struct tm *parts) { return wasi_gmtime_r(&(long long) { *time }, parts); }
LIBRARY struct tm *localtime(const time_t *time) { return localtime_r(time, &shared_parts); }
LIBRARY struct tm *gmtime(const time_t *time) { return gmtime_r(time, &shared_parts); }
LIBRARY char *ctime(const time_t *time) { return asctime(localtime(time)); }
LIBRARY time_t mktime(struct tm *parts) { return wasi_mktime(parts); }
LIBRARY double difftime(time_t later, time_t earlier) { return (double) later - earlier; }
