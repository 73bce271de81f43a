#pragma once
/* Signal n is bit n - 1. */
typedef unsigned long long sigset_t;
