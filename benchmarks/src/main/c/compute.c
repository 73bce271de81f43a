/* Prompts at once, and with an argument first times a loop of arithmetic, branches and memory. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { LIMIT = 200000 };

static char composite[LIMIT];

static unsigned sieve(unsigned hash)
{
	for (int n = 0; n < LIMIT; n++)
		composite[n] = 0;
	for (int n = 2; n < LIMIT; n++) {
		if (!composite[n])
			for (int multiple = 2 * n; multiple < LIMIT; multiple += n)
				composite[multiple] = 1;
		hash = hash * 31 + composite[n];
	}
	return hash;
}

int main(int argc, char **argv)
{
	struct timespec start, end;
	unsigned hash = 1;

	if (argc > 1) {
		clock_gettime(CLOCK_MONOTONIC, &start);
		for (int rounds = atoi(argv[1]); rounds > 0; rounds--)
			hash = sieve(hash);
		clock_gettime(CLOCK_MONOTONIC, &end);
		printf("%u %f ", hash, end.tv_sec - start.tv_sec + (end.tv_nsec - start.tv_nsec) / 1e9);
	}
	printf("Ready? ");
	getchar();
	return 0;
}
