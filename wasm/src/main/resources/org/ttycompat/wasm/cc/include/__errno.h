#pragma once
/* A plain variable, so that a program may declare it again. */
extern int errno;
