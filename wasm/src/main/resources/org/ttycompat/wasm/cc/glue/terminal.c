/* The terminal's modes, and termcap. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>
#include "host.h"

enum { INPUT, OUTPUT };
enum { LONGEST_STRING = 1024 };

LIBRARY int ioctl(int fd, unsigned request, void *argument)
{
	return checked(__host_ioctl(fd, request, argument));
}

#ifdef TIOCGETP
LIBRARY int gtty(int fd, void *modes) { return ioctl(fd, TIOCGETP, modes); }
LIBRARY int stty(int fd, void *modes) { return ioctl(fd, TIOCSETP, modes); }
#endif

#ifdef TIOCGPGRP
LIBRARY int tcsetpgrp(int fd, int group) { return ioctl(fd, TIOCSPGRP, &group); }

LIBRARY int tcgetpgrp(int fd)
{
	int group;

	return ioctl(fd, TIOCGPGRP, &group) < 0 ? -1 : group;
}
#endif

#if __has_include(<termios.h>)
#include <termios.h>

LIBRARY int tcgetattr(int fd, struct termios *modes) { return checked(__host_tcgetattr(fd, modes)); }
LIBRARY int tcdrain(int fd) { return checked(__host_tcdrain(fd)); }
LIBRARY int tcflush(int fd, int queue) { return checked(__host_tcflush(fd, queue)); }
LIBRARY int tcflow(int fd, int action) { return checked(__host_tcflow(fd, action)); }
LIBRARY int tcsendbreak(int fd, int duration) { return checked(__host_tcsendbreak(fd, duration)); }
LIBRARY speed_t cfgetispeed(const struct termios *modes) { return checked(__host_cfgetspeed(modes, INPUT)); }
LIBRARY speed_t cfgetospeed(const struct termios *modes) { return checked(__host_cfgetspeed(modes, OUTPUT)); }
LIBRARY void cfmakeraw(struct termios *modes) { __host_cfmakeraw(modes); }

LIBRARY int tcsetattr(int fd, int when, const struct termios *modes)
{
	return checked(__host_tcsetattr(fd, when, modes));
}

LIBRARY int cfsetispeed(struct termios *modes, speed_t speed)
{
	return checked(__host_cfsetspeed(modes, INPUT, speed));
}

LIBRARY int cfsetospeed(struct termios *modes, speed_t speed)
{
	return checked(__host_cfsetspeed(modes, OUTPUT, speed));
}

LIBRARY int cfsetspeed(struct termios *modes, speed_t speed)
{
	return cfsetospeed(modes, speed) < 0 ? -1 : cfsetispeed(modes, speed);
}
#endif

LIBRARY char *ttyname(int fd) { return isatty(fd) ? "/dev/tty" : NULL; }

LIBRARY char *getpass(const char *prompt)
{
	static char answer[LONGEST_STRING];

	return checked(__host_getpass(prompt, answer, sizeof answer)) < 0 ? NULL : answer;
}

LIBRARY char PC, *UP, *BC;
LIBRARY short ospeed;

LIBRARY int tgetnum(const char *id) { return checked(__host_tgetnum(id)); }
LIBRARY int tgetflag(const char *id) { return __host_tgetflag(id) > 0; }

/* The entry stays in the JVM, so the program's buffer is left empty. */
LIBRARY int tgetent(char *buffer, const char *name)
{
	if (buffer)
		*buffer = '\0';
	return name ? checked(__host_tgetent(name)) : 0;
}

LIBRARY char *tgetstr(const char *id, char **area)
{
	char text[LONGEST_STRING], *copy;
	int length = __host_tgetstr(id, text, sizeof text);

	if (length < 0)
		return NULL;
	if (!area || !*area)
		return strdup(text);
	copy = strcpy(*area, text);
	*area += length + 1;
	return copy;
}

LIBRARY char *tgoto(const char *motion, int column, int row)
{
	static char text[LONGEST_STRING];

	return __host_tgoto(motion, column, row, text, sizeof text) < 0 ? "OOPS" : text;
}

LIBRARY int tputs(const char *text, int lines, void (*put)())
{
	return text ? checked(__host_tputs(text, lines, (unsigned short) ospeed, PC & 0377, put)) : -1;
}
