/* Comes before every source file.  It declares as little as it can, because
 * old programs have their own ideas about the library: a call without a
 * prototype already works if it takes and returns only ints and pointers. */
#include <ttycompat/platform.h>

/* WebAssembly tells these from a function that returns an int. */
void srand(), srandom(), srand48(), qsort(), bcopy(), perror(), cfmakeraw();
double atof();
long long lseek(int, long long, int);

/* The glue calls main, so it may have any of its usual forms. */
#pragma redefine_extname main __program_main

/* The glue's versions of these take a fixed number of arguments. */
#pragma redefine_extname open __fixed_open
#pragma redefine_extname fcntl __fixed_fcntl
#pragma redefine_extname ioctl __fixed_ioctl

/* A time_t is a long here, and 64 bits inside wasi-libc.  The glue converts.
 * A function that it lacks fails to link, rather than misread a time. */
#pragma redefine_extname time __long_time
#pragma redefine_extname gettimeofday __long_gettimeofday
#pragma redefine_extname localtime __long_localtime
#pragma redefine_extname localtime_r __long_localtime_r
#pragma redefine_extname gmtime __long_gmtime
#pragma redefine_extname gmtime_r __long_gmtime_r
#pragma redefine_extname ctime __long_ctime
#pragma redefine_extname ctime_r __long_ctime_r
#pragma redefine_extname ftime __long_ftime
#pragma redefine_extname mktime __long_mktime
#pragma redefine_extname difftime __long_difftime
#pragma redefine_extname getrusage __long_getrusage
#pragma redefine_extname utime __long_utime
#pragma redefine_extname utimes __long_utimes
