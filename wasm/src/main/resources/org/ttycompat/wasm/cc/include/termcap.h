#pragma once

extern char PC, *UP, *BC;
extern short ospeed;

int tgetent(), tgetnum(), tgetflag(), tputs();
char *tgetstr(), *tgoto();
