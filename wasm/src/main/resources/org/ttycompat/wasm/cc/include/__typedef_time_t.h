#pragma once
/* Old programs keep the time in a long. */
typedef long time_t;
