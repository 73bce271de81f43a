/* When stdio lets its text go, what it does after a signal and an end of file, and termio. */
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <termio.h>
#include <unistd.h>

static void tell(int number) { printf("<%d>", number); }

int main(void)
{
	struct termio before, shouting;
	struct sigaction action;
	char line[20];
	int c;

	memset(&action, 0, sizeof action);
	action.sa_handler = tell;
	sigaction(SIGALRM, &action, NULL);
	printf("a");
	write(1, "b", 1);
	fprintf(stderr, "c");
	printf("d\ne");
	write(1, "f", 1);
	alarm(1);
	if (!fgets(line, sizeof line, stdin))
		perror("fgets");
	printf("%d %d? ", ferror(stdin), feof(stdin));
	while ((c = getchar()) != EOF)
		putchar(c);
	printf("%d\n", getchar());
	clearerr(stdin);
	if (lseek(0, 0, SEEK_SET) < 0)
		perror("lseek");

	ioctl(0, TCGETA, &before);
	shouting = before;
	shouting.c_lflag &= ~ICANON;
	shouting.c_oflag |= OLCUC | TAB3;
	ioctl(0, TCSETAW, &shouting);
	printf("key\t? ");
	printf("%x\n", getchar());
	ioctl(0, TCSETAW, &before);
	return 0;
}
