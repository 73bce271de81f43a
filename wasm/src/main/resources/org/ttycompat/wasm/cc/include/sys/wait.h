#pragma once
/* For the result of system.  There is no fork, and so no wait. */
#include <stdlib.h>

#ifndef WIFEXITED
#define WTERMSIG(status) ((status) & 0177)
#define WEXITSTATUS(status) ((status) >> 8 & 0377)
#define WIFEXITED(status) (WTERMSIG(status) == 0)
#define WIFSIGNALED(status) (!WIFEXITED(status))
#endif
