"""On PYTHONPATH, this makes every Python process note each address it tries, and refuse any
that is not this computer's."""

import os
import sys

LOCAL = ("127.0.0.1", "::1", "localhost", None)


def note_address(event, arguments):
    if event in ("socket.connect", "socket.sendto") and isinstance(arguments[1], tuple):
        host = arguments[1][0]
    elif event in ("socket.getaddrinfo", "socket.gethostbyname"):
        host = arguments[0].decode() if isinstance(arguments[0], bytes) else arguments[0]
    else:
        return
    with open(os.environ["ADDRESS_LOG"], "a", encoding="utf-8") as log:  # noqa: PTH123
        print(host or "localhost", file=log)
    if host not in LOCAL:
        raise OSError(f"{host} is not on loopback")


if "ADDRESS_LOG" in os.environ:
    sys.addaudithook(note_address)
