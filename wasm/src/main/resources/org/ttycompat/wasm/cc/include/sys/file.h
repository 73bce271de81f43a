#pragma once
#include_next <sys/file.h>
#include <fcntl.h>

#define F_OK (0)
#define X_OK (1)
#define W_OK (2)
#define R_OK (4)
#ifndef FREAD
#define FREAD 1
#define FWRITE 2
#endif
