/* Goes wrong in the way that its argument names. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

volatile int zero, spins;
int *volatile wild = (int *) 0x7ffffff0;

int down(n) { int below = zero ? 0 : down(n + 1); spins = below; return below + 1; }
int wide(n) { volatile char frame[9000]; frame[n % 9000] = n; return zero ? 0 : wide(n + 1) + frame[zero]; }
void caught() {}

main(argc, argv)
char **argv;
{
	int blocks = 0;

	switch (argv[1][0]) {
	case 'a': abort();
	case 'd': return argc / zero;
	case 'p': return *wild;
	case 'r': return down(0);
	case 'w': return wide(0);
	case 'm':
		while ((wild = malloc(1 << 20)))
			blocks++;
		return blocks;
	case 'o':
		return fopen(argv[2], argv[3]) ? 0 : 1;
	case 'x':
		return system(argv[2]) >> 8 & 0377;
	case 'h':
		signal(SIGINT, caught);
	case 's':
		puts("spinning");
		for (;;)
			spins++;
	}
}
