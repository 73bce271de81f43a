"""Plays KernelComparisonTest's cases on a real pseudo-terminal: one line in, one line out."""

import ctypes
import errno
import fcntl
import os
import select
import signal
import struct
import sys
import termios
import threading
import time

TIOCGSID = 0x5429
WATCHED = [signal.SIGCONT, signal.SIGHUP, signal.SIGINT, signal.SIGTTIN, signal.SIGTTOU]
LIBC = ctypes.CDLL(None, use_errno=True)


class Interrupted(Exception):
    """Python would restart the call unless the handler raises."""


def in_child(body):
    """Starts a process, and returns a function that waits for the text that it returns."""
    answer, reply = os.pipe()
    pid = os.fork()
    if pid == 0:
        try:
            os.write(reply, body().encode())
        except BaseException as failure:
            os.write(reply, repr(failure).encode())
        os._exit(0)
    os.close(reply)

    def result():
        with open(answer) as stream:
            return stream.read()

    return pid, result


def wait_until(condition):
    while not condition():
        time.sleep(0.001)


def set_modes(tty, on=0, off=0, minimum=1, tenths=0):
    modes = termios.tcgetattr(tty)
    modes[3] = modes[3] & ~off | on
    modes[6][termios.VMIN], modes[6][termios.VTIME] = minimum, tenths
    termios.tcsetattr(tty, termios.TCSANOW, modes)


def timer(minimum, tenths, size, before, during):
    """Keys are typed before a read and while it sleeps; '!' is a signal and '-' is nothing."""
    master, tty = os.openpty()
    set_modes(tty, off=termios.ICANON | termios.ECHO, minimum=int(minimum), tenths=int(tenths))
    keys = before.strip("-").encode()
    os.write(master, keys)
    wait_until(lambda: fcntl.ioctl(tty, termios.FIONREAD, bytes(4)) == struct.pack("i", len(keys)))
    ready = "ready" if select.select([tty], [], [], 0)[0] else "idle"
    signal.signal(signal.SIGUSR1, lambda *_: None)
    results = []

    def read():
        buffer = ctypes.create_string_buffer(int(size))
        count = LIBC.read(tty, buffer, int(size))
        results.append(errno.errorcode[ctypes.get_errno()] if count < 0 else buffer.raw[:count].decode())

    def is_asleep():
        with open(f"/proc/self/task/{reader.native_id}/syscall") as call:
            return call.read().split()[1:2] == [hex(tty)]

    reader = threading.Thread(target=read)
    reader.start()
    if during != "-":
        wait_until(is_asleep)
        if during == "!":
            signal.pthread_kill(reader.ident, signal.SIGUSR1)
        else:
            os.write(master, during.encode())
    reader.join()
    return f"{ready} [{results[0]}]"


def attempt(call, tty):
    def ioctl(request, argument=bytes(8)):
        return lambda: fcntl.ioctl(tty, request, argument)

    def interrupt(number, _frame):
        raise Interrupted(signal.Signals(number).name)

    for number in (signal.SIGTTIN, signal.SIGTTOU):
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, interrupt)
    calls = {
        "read": lambda: os.read(tty, 80),
        "write": lambda: os.write(tty, b"x"),
        "tostop-write": lambda: os.write(tty, b"x"),
        "tcgetattr": ioctl(termios.TCGETS, bytes(64)),
        "tcsetattr": lambda: ioctl(termios.TCSETS, ioctl(termios.TCGETS, bytes(64))())(),
        "tcdrain": ioctl(termios.TCSBRK, 1),
        "tcflush": ioctl(termios.TCFLSH, termios.TCIFLUSH),
        "tcflow": ioctl(termios.TCXONC, termios.TCOON),
        "tcgetpgrp": ioctl(termios.TIOCGPGRP),
        "tcsetpgrp": ioctl(termios.TIOCSPGRP, struct.pack("i", os.getpgrp())),
        "tcsetpgrp-nobody": ioctl(termios.TIOCSPGRP, struct.pack("i", 2**30)),
        "tcgetsid": ioctl(TIOCGSID),
        "TIOCSWINSZ": ioctl(termios.TIOCSWINSZ),
        "TIOCSETD": ioctl(termios.TIOCSETD),
        "FIONREAD": ioctl(termios.FIONREAD),
        "TIOCSCTTY": ioctl(termios.TIOCSCTTY, 0),
        "TIOCNOTTY": ioctl(termios.TIOCNOTTY, 0),
    }
    try:
        calls[call]()
        return "ok"
    except Interrupted as stop:
        return str(stop)
    except OSError as failure:
        return errno.errorcode[failure.errno]


def log_in():
    master, tty = os.openpty()
    os.setsid()
    fcntl.ioctl(tty, termios.TIOCSCTTY, 0)
    return master, tty


def job(who, call):
    """One call by a process that stands in some relation to the terminal."""
    master, tty = log_in()
    signal.signal(signal.SIGHUP, signal.SIG_IGN)
    set_modes(tty, on=termios.TOSTOP if call == "tostop-write" else 0)
    os.write(master, b"line\n")
    select.select([tty], [], [])

    def child():
        if who == "stranger":
            os.setsid()
        elif who != "foreground":
            os.setpgid(0, 0)
        if who == "ignoring":
            signal.signal(signal.SIGTTIN, signal.SIG_IGN)
            signal.signal(signal.SIGTTOU, signal.SIG_IGN)
        elif who == "blocking":
            signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGTTIN, signal.SIGTTOU])
        elif who == "orphan":
            parent = os.getpid()
            if os.fork() != 0:
                os._exit(0)
            wait_until(lambda: os.getppid() != parent)
        return attempt(call, tty)

    return attempt(call, tty) if who == "leader" else in_child(child)[1]()


def ending(event, call):
    """The signals that the foreground job gets from an event, and then the result of a call."""
    master, tty = os.openpty()
    set_modes(tty, on=termios.NOFLSH)
    os.write(master, b"line\n")
    select.select([tty], [], [])
    signal.pthread_sigmask(signal.SIG_BLOCK, WATCHED)
    in_front, done, report = os.pipe(), os.pipe(), os.pipe()

    def member():
        os.read(done[0], 1)
        caught = sorted(number.name for number in signal.sigpending())
        os.write(report[1], " ".join(caught + [attempt(call, tty)]).encode())
        os._exit(0)

    def leader():
        os.close(master)
        os.setsid()
        fcntl.ioctl(tty, termios.TIOCSCTTY, 0)
        pid = os.fork() or member()
        os.setpgid(pid, pid)
        os.tcsetpgrp(tty, pid)
        if event == "TIOCNOTTY":
            fcntl.ioctl(tty, termios.TIOCNOTTY, 0)
        os.write(in_front[1], b".")
        if event != "exit":
            os.waitpid(pid, 0)
        return ""

    pid, _ = in_child(leader)
    os.read(in_front[0], 1)
    if event == "exit":
        os.waitpid(pid, 0)
    elif event == "hang-up":
        os.close(master)
    os.write(done[1], b".")
    return os.read(report[0], 80).decode()


def main():
    for line in sys.stdin:
        kind, *words = line.split()
        case = {"timer": timer, "job": job, "ending": ending}[kind]
        pid, result = in_child(lambda: case(*words))
        print(result(), flush=True)
        os.waitpid(pid, 0)


main()
