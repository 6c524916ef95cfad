"""Usage: on_pty.py COLUMNS ROWS COMMAND...

Runs the command on a pseudo-terminal, acts on its cues (see src/cues.ts), and prints what happened as JSON.
"""

import base64
import errno
import fcntl
import json
import os
import pty
import re
import select
import signal
import struct
import sys
import termios

CUE = re.compile(rb"\x1b\]7777;(.*?)\x07")
LONGEST_SILENCE_SECONDS = 60


def resize(terminal, columns, rows):
    fcntl.ioctl(terminal, termios.TIOCSWINSZ, struct.pack("4H", rows, columns, 0, 0))


def act(cue, terminal, pid):
    if cue["action"] == "resize":
        resize(terminal, cue["columns"], cue["rows"])
    elif cue["action"] == "type":
        os.write(terminal, cue["keys"].encode())
    elif cue["action"] == "signal":
        os.kill(pid, signal.Signals[cue["name"]])


def read(terminal, pid):
    """The next output, or nothing once the program has ended. One that hangs is killed."""
    if not select.select([terminal], [], [], LONGEST_SILENCE_SECONDS)[0]:
        os.kill(pid, signal.SIGKILL)
    try:
        return os.read(terminal, 65536)
    except OSError as error:
        if error.errno != errno.EIO:
            raise
        return b""


def main(columns, rows, *command):
    pid, terminal = pty.fork()
    if pid == 0:
        resize(0, int(columns), int(rows))
        os.execvp(command[0], command)

    output = bytearray()
    searched = 0
    while chunk := read(terminal, pid):
        output += chunk
        for cue in CUE.finditer(bytes(output), searched):
            act(json.loads(cue[1]), terminal, pid)
            searched = cue.end()

    code = os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])
    line_editing = termios.ECHO | termios.ICANON | termios.ISIG
    result = {
        "output": base64.b64encode(output).decode(),
        "status": code if code >= 0 else signal.Signals(-code).name,
        "editsLines": termios.tcgetattr(terminal)[3] & line_editing == line_editing,
    }
    print(json.dumps(result))


main(*sys.argv[1:])
