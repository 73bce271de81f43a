"""Runs a command on a pseudo-terminal, presses k at its prompt, and prints the screen."""

import os
import pty
import sys

pid, master = pty.fork()
if pid == 0:
    os.execvp(sys.argv[1], sys.argv[1:])

screen = b""
try:
    while chunk := os.read(master, 4096):
        screen += chunk
        if screen.endswith(b"key: "):
            os.write(master, b"k")
except OSError:
    pass  # Linux reports the end of the command as EIO.
print(screen.decode().strip())
sys.exit(os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1]))
