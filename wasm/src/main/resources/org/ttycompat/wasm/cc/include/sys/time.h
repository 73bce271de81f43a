#pragma once
#include_next <sys/time.h>
#include <time.h>

#define ITIMER_REAL 0
struct itimerval {
	struct timeval it_interval, it_value;
};
int getitimer(), setitimer();
