/* The calls that the JVM serves.  Each returns its result, or an errno negated.
 *
 * The JVM calls back only through pointers.  An export would not do, because
 * the linker takes each for a whole program, and runs the atexit list after it. */
#include <errno.h>

#define HOST(name) __attribute__((import_module("ttycompat"), import_name(#name))) __host_##name


/* A program may have a function of the same name, and then its own is used. */
#define LIBRARY __attribute__((weak))

int HOST(open_tty)(void);
int HOST(dup)(int fd, int lowest);
int HOST(dup2)(int fd, int copy);
int HOST(is_async)(int fd);
int HOST(set_async)(int fd, int on);
int HOST(ioctl)(int fd, unsigned request, void *argument);
int HOST(getpass)(const char *prompt, char *answer, int room);
int HOST(system)(const char *command);
int HOST(getpid)(void);
int HOST(strerror)(int error, char *text, int room);

int HOST(tcgetattr)(int fd, void *modes);
int HOST(tcsetattr)(int fd, int when, const void *modes);
int HOST(tcdrain)(int fd);
int HOST(tcflush)(int fd, int queue);
int HOST(tcflow)(int fd, int action);
int HOST(tcsendbreak)(int fd, int duration);
int HOST(cfgetspeed)(const void *modes, int output);
int HOST(cfsetspeed)(void *modes, int output, int code);
int HOST(cfmakeraw)(void *modes);

/* These two fail with EINVAL for a signal that only the program itself can send. */
int HOST(disposition)(int signal, void *handler, int restarts);
int HOST(raise)(int signal);
int HOST(set_mask)(unsigned long long mask);
int HOST(pending)(unsigned long long *signals);
int HOST(suspend)(unsigned long long mask);
int HOST(sleep)(long long *nanos);
int HOST(alarm)(unsigned seconds);
int HOST(get_timer)(long long *nanos, long long *interval);
int HOST(set_timer)(long long nanos, long long interval);

/* Calls a function by the type that it really has. */
int HOST(call)(void *function, int argument);
_Noreturn int HOST(unwind)(void (*landed)(void));

int HOST(tgetent)(const char *name);
int HOST(tgetnum)(const char *id);
int HOST(tgetflag)(const char *id);
int HOST(tgetstr)(const char *id, char *text, int room);
int HOST(tgoto)(const char *motion, int column, int row, char *text, int room);
int HOST(tputs)(const char *text, int lines, int speed, int pad, void (*put)());

/* The signals that are blocked now. */
extern unsigned long long __blocked;
void __set_blocked(unsigned long long mask);

/* Tells a wait that a handler has ended from one that a blocked signal has. */
extern unsigned __handlers_run;

/* Runs a signal handler, which may use stdio although it has interrupted stdio. */
void __run_handler(void *handler, int signal);

/* The program is alone in its process group. */
enum { OWN_GROUP = 1 };

/* Whether a pointer that may be null leads out of memory. */
#define IS_WILD(pointer) \
	((pointer) && (unsigned long) (pointer) > __builtin_wasm_memory_size(0) * 65536 - sizeof *(pointer))

static inline int fail(int error)
{
	errno = error;
	return -1;
}

static inline int checked(int result)
{
	return result < 0 ? fail(-result) : result;
}
