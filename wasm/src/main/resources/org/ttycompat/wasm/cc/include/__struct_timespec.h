#pragma once
#include <__typedef_time_t.h>

/* Padded to the layout that wasi-libc fills in, where tv_sec has 64 bits. */
struct __attribute__((__aligned__(8))) timespec {
	time_t tv_sec;
	int : 32;
	long tv_nsec;
};
