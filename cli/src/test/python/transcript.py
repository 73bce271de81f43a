"""Plays a transcript to a command on a real pseudo-terminal, and fails at the first difference.

Usage: transcript.py TRANSCRIPT COMMAND...
"""
import fcntl
import os
import pty
import select
import signal
import struct
import sys
import termios
import time

PATIENCE = 120


def start(command):
    master, slave = pty.openpty()
    fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
    modes = termios.tcgetattr(master)
    pid = os.fork()
    if pid == 0:
        os.setsid()
        fcntl.ioctl(slave, termios.TIOCSCTTY, 0)
        for fd in range(3):
            os.dup2(slave, fd)
        # Whatever started the build may have left signals ignored.
        for name in "HUP INT QUIT PIPE ALRM TERM".split():
            signal.signal(signal.Signals["SIG" + name], signal.SIG_DFL)
        os.execvpe(command[0], command, dict(os.environ, TERM="vt100"))
    os.close(slave)
    return pid, master, modes


def read(master, count):
    """Stops short when the command has ended or our patience has."""
    seen = b""
    while len(seen) < count and select.select([master], [], [], PATIENCE)[0]:
        try:
            seen += os.read(master, count - len(seen))
        except OSError:
            break
    return seen


def expect(what, wanted, found):
    if wanted != found:
        sys.exit(f"{what}: expected {wanted!r}, found {found!r}")


def play(lines, pid, master, modes):
    for line in lines:
        verb, argument = line.strip().split(None, 1)
        text = argument[1:-1].encode().decode("unicode_escape").encode("latin-1")
        if verb == "screen":
            expect("screen", text, read(master, len(text)))
        elif verb == "type":
            os.write(master, text)
        elif verb == "wait":
            time.sleep(int(argument.split()[0]) / 1000)
        else:
            expect("screen at the end", b"", read(master, 4096))
            status = os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])
            expect("status", int(argument), status if status >= 0 else 128 - status)
            expect("modes at the end", modes, termios.tcgetattr(master))


if __name__ == "__main__":
    with open(sys.argv[1]) as transcript:
        play(transcript, *start(sys.argv[2:]))
