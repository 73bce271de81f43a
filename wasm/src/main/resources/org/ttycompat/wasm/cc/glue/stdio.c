/* The start of the program, and where wasi-libc's stdio differs from the platform's. */
#include <stdio.h>
#include <stdio_ext.h>
#include <unistd.h>
#include "host.h"

/* The linker sends each call of NAME to __wrap_NAME, and of __real_NAME to wasi-libc. */
size_t __real___stdio_read(FILE *file, unsigned char *buffer, size_t length);
size_t __real___stdio_write(FILE *file, const unsigned char *buffer, size_t length);
int __real___toread(FILE *file);
char *__real_strerror(int error);

int __cxa_atexit(void (*function)(void *), void *argument, void *library);
int __program_main(int argc, char **argv, char **envp);
extern char **environ;

/* printf lends an unbuffered stream this many bytes of its own frame. */
enum { LENT_BUFFER = 80 };

static FILE *being_written;

int __start(int argc, char **argv) __asm__("__main_argc_argv");
int __start(int argc, char **argv)
{
	if (!isatty(1))
		setvbuf(stdout, NULL, _IOFBF, 0);
	else if (!__LINE_BUFFERING)
		setvbuf(stdout, NULL, _IONBF, 0);
	errno = 0;
	return __program_main(argc, argv, environ);
}

static void call_at_exit(void *function) { __host_call(function, 0); }

LIBRARY int atexit(void (*function)(void)) { return __cxa_atexit(call_at_exit, (void *) function, NULL); }

/* A prompt without a newline must be seen before the program waits for its answer. */
size_t __wrap___stdio_read(FILE *file, unsigned char *buffer, size_t length)
{
	int saved = errno;

	if (__flbf(stdout) && __fpending(stdout) > 0 && isatty(fileno(file)))
		fflush(stdout);
	errno = saved;
	return __real___stdio_read(file, buffer, length);
}

/* wasi-libc has dropped this, which cannot know the size of the line. */
LIBRARY char *gets(char *line)
{
	char *end = line;
	int c;

	while ((c = getchar()) != EOF && c != '\n')
		*end++ = c;
	if (c == EOF && end == line)
		return NULL;
	*end = '\0';
	return line;
}

/* The older libraries ask the terminal again after an end of file. */
int __wrap___toread(FILE *file)
{
	if (!__LASTING_END_OF_FILE && feof(file))
		clearerr(file);
	return __real___toread(file);
}

size_t __wrap___stdio_write(FILE *file, const unsigned char *buffer, size_t length)
{
	size_t written;

	being_written = file;
	written = __real___stdio_write(file, buffer, length);
	being_written = NULL;
	return written;
}

/* A handler runs as a write returns, when the stream still holds the text that
 * has just left.  If the handler printed, exited or jumped, that text would
 * appear twice.  If it returns, stdio empties the buffer without looking. */
void __run_handler(void *handler, int signal)
{
	FILE *interrupted = being_written;

	being_written = NULL;
	if (interrupted) {
		__fpurge(interrupted);
		if (__fbufsize(interrupted) == LENT_BUFFER)
			setvbuf(interrupted, NULL, _IONBF, 0);
	}
	__host_call(handler, signal);
	if (interrupted)
		fflush(interrupted);
	being_written = interrupted;
}

/* A terminal's errors have the platform's words.  perror comes here too. */
char *__wrap_strerror(int error)
{
	static char texts[ENOTCAPABLE][48];

	if (error == ESPIPE)
		return "Illegal seek";
	if (error <= 0 || error >= ENOTCAPABLE)
		return __real_strerror(error);
	if (!*texts[error] && __host_strerror(error, texts[error], sizeof texts[error]) < 0)
		return __real_strerror(error);
	return texts[error];
}
