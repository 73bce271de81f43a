#pragma once
#include_next <unistd.h>

#undef _POSIX_VDISABLE
#ifdef __VDISABLE
#define _POSIX_VDISABLE __VDISABLE
#endif

unsigned alarm();
int pause(), dup(), dup2(), getpgrp(), tcgetpgrp(), tcsetpgrp();
char *getpass(), *ttyname();
