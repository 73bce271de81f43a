#pragma once
#include <__struct_timespec.h>
#include <__struct_timeval.h>
#include <__typedef_sigset_t.h>

/* A set is a row of bits, so the address of an int will do for one. */
#define FD_SETSIZE 256
typedef struct fd_set {
	unsigned fds_bits[FD_SETSIZE / 32];
} fd_set;

#define FD_SET(fd, set) ((set)->fds_bits[(fd) / 32] |= 1u << (fd) % 32)
#define FD_CLR(fd, set) ((set)->fds_bits[(fd) / 32] &= ~(1u << (fd) % 32))
#define FD_ISSET(fd, set) ((int) ((set)->fds_bits[(fd) / 32] >> (fd) % 32 & 1))
#define FD_ZERO(set) __builtin_memset(set, 0, sizeof *(set))

int select();
