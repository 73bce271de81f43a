#pragma once
typedef long suseconds_t;
