"""A Prefect server that stops when its standard input closes, as when its parent is killed."""

import os
import sys
import threading

import uvicorn
from prefect.server.api.server import create_app


def main(host: str, port: str, *flags: str) -> None:
    app = create_app(ephemeral="--schedules" not in flags, final=True)
    server = uvicorn.Server(uvicorn.Config(app, host, int(port), log_level="warning"))

    def stop_with_parent() -> None:
        os.read(sys.stdin.fileno(), 1)
        server.should_exit = True

    threading.Thread(target=stop_with_parent, daemon=True).start()
    server.run()


if __name__ == "__main__":
    main(*sys.argv[1:])
