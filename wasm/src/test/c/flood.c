/* Prints until it is interrupted, and then leaves by a jump and by exit. */
#include <stdio.h>
#include <signal.h>
#include <setjmp.h>

jmp_buf top;
int breaks;

onintr()
{
	signal(SIGINT, onintr);
	printf("break\n");
	if (++breaks == 2)
		exit(0);
	longjmp(top, 1);
}

main()
{
	int line = 0;

	signal(SIGINT, onintr);
	setjmp(top);
	for (;;)
		printf("line %d\n", line++);
}
