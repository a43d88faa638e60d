"""The Prefect server to use: the one in `PREFECT_API_URL`, or else one of our own on loopback."""

import os
import shutil
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

import httpx
from prefect import get_client
from prefect.context import refresh_global_settings_context
from prefect.events.worker import EventsWorker
from prefect.logging.handlers import APILogWorker

from hullwright.core.errors import HullwrightError
from hullwright.core.workspace import Workspace

LOOPBACK = "127.0.0.1"
# A first start builds the database, which takes up to 20 s on two idle cores.
_START_TIMEOUT_S = 300
_STOP_TIMEOUT_S = 20


def configured_url() -> str | None:
    return os.environ.get("PREFECT_API_URL") or None


@contextmanager
def prefect_server(workspace: Workspace, *, schedules: bool = False) -> Iterator[str]:
    """Point Prefect at a server, and yield its address.

    A server of our own has a scheduler and a UI only with `schedules`.
    """
    with ExitStack() as stack:
        url = configured_url()
        if url is None:
            # Each kind has its own database, so a run by hand never disturbs a schedule's server.
            home = workspace.state / ("prefect-watch" if schedules else "prefect-run")
            url = stack.enter_context(own_server(home, schedules=schedules))
            os.environ["PREFECT_API_URL"] = url
            stack.callback(refresh_global_settings_context)
            stack.callback(os.environ.pop, "PREFECT_API_URL")
        # Prefect's own threads and worker processes would not see a temporary setting.
        refresh_global_settings_context()
        with get_client(sync_client=True) as client:
            if fault := client.api_healthcheck():
                raise HullwrightError(f"PREFECT_API_URL: no Prefect server at {url} ({fault})")
        try:
            yield url.rstrip("/").removesuffix("/api")
        finally:
            # Prefect sends logs and events in the background; the server must get them first.
            APILogWorker.drain_all(timeout=_STOP_TIMEOUT_S)
            EventsWorker.drain_all(timeout=_STOP_TIMEOUT_S)


@contextmanager
def own_server(home: Path, *, schedules: bool) -> Iterator[str]:
    """Run a server that keeps its files in `home`, and yield the address of its API."""
    _bypass_proxies()
    # A database whose making was interrupted cannot be opened; it holds only the runs' history.
    if not (home / "ready").exists():
        shutil.rmtree(home, ignore_errors=True)
    with socket.socket() as probe:
        probe.bind((LOOPBACK, 0))
        port = probe.getsockname()[1]
    url = f"http://{LOOPBACK}:{port}/api"
    process = _start(home, port, url, schedules)
    try:
        _await_health(process, url, home)
        (home / "ready").touch()
        yield url
    finally:
        try:
            process.communicate(timeout=_STOP_TIMEOUT_S)  # closing its input asks it to stop
        except subprocess.TimeoutExpired:
            process.kill()
            process.wait()


def _start(home: Path, port: int, url: str, schedules: bool) -> subprocess.Popen[bytes]:
    environment = os.environ | {
        "PREFECT_HOME": str(home),
        "PREFECT_API_URL": url,
        "PREFECT_UI_ENABLED": str(schedules),
        "PREFECT_UI_STATIC_DIRECTORY": str(home / "ui"),
        "PREFECT_SERVER_UI_SHOW_PROMOTIONAL_CONTENT": "false",
        "PREFECT_SERVER_SERVICES_SCHEDULER_LOOP_SECONDS": "5",
    }
    command = [sys.executable, "-P", "-m", "hullwright_flows.server_process", LOOPBACK, str(port)]
    try:
        home.mkdir(parents=True, exist_ok=True)
        (home / "ready").unlink(missing_ok=True)
        with (home / "server.log").open("wb") as log:
            # Its own session keeps Ctrl-C from it until the run has reported its end.
            return subprocess.Popen(
                [*command, *(["--schedules"] if schedules else [])],
                env=environment,
                stdin=subprocess.PIPE,
                stdout=log,
                stderr=log,
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
            )
    except OSError as error:
        raise HullwrightError(f"{home}: cannot be written: {error.strerror}") from error


def _await_health(process: subprocess.Popen[bytes], url: str, home: Path) -> None:
    deadline = time.monotonic() + _START_TIMEOUT_S
    with httpx.Client(trust_env=False) as client:
        while process.poll() is None and time.monotonic() < deadline:
            try:
                if client.get(f"{url}/health").is_success:
                    return
            except httpx.TransportError:
                pass
            time.sleep(0.1)
    free_mb = shutil.disk_usage(home).free / 1e6
    cause = f"the Prefect server did not start, with {free_mb:,.0f} MB free on the disk"
    raise HullwrightError(f"{home / 'server.log'}: {cause}")


def _bypass_proxies() -> None:
    """Keep requests to our own server from going out through a company's proxy."""
    listed = os.environ.get("no_proxy") or os.environ.get("NO_PROXY") or ""
    if listed != "*" and LOOPBACK not in listed:
        os.environ["no_proxy"] = f"{listed},{LOOPBACK}".lstrip(",")
