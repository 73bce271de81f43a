#pragma once
#include <__header_fcntl.h>

/* Old programs write these three as numbers.  The glue converts them. */
#undef O_RDONLY
#undef O_WRONLY
#undef O_RDWR
#undef O_ACCMODE
#undef O_APPEND
#define O_RDONLY 0
#define O_WRONLY 1
#define O_RDWR 2
#define O_ACCMODE 3
#define O_APPEND 0x100

#define O_ASYNC 0x200
#define O_NDELAY O_NONBLOCK
#define FAPPEND O_APPEND
#define FASYNC O_ASYNC
#define FNDELAY O_NDELAY
#define F_DUPFD 0
#define F_SETOWN 6

int open(), creat(), fcntl();
