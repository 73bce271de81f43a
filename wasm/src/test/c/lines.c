/* Prompts without fflush, editing, getpass, and end of file. */
#include <stdio.h>
#include <unistd.h>

int main(void)
{
	char line[80];
	int number = 0;
	FILE *tty = fopen("/dev/tty", "w");

	fputs("on the terminal\n", tty);
	fclose(tty);
	printf("Number: ");
	scanf("%d", &number);
	getchar();
	printf("[%s] ", getpass("Password: "));
	while (printf("%d> ", number++), fgets(line, sizeof line, stdin))
		fprintf(stderr, "\t%s", line);
	puts("bye");
	return 0;
}
