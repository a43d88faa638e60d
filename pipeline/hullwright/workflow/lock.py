"""One writer at a time in a workspace."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager

from filelock import FileLock, Timeout

from hullwright.errors import HullwrightError
from hullwright.storage import PARTIAL_SUFFIX
from hullwright.workspace import Workspace

log = logging.getLogger(__name__)


@contextmanager
def locked(workspace: Workspace) -> Iterator[None]:
    """Wait for the workspace. The system frees the lock of a process that is killed."""
    lock = FileLock(workspace.state / "run.lock", is_singleton=True)
    try:
        try:
            lock.acquire(timeout=0)
        except Timeout:
            log.warning("Another run is using %s; waiting for it to end.", workspace.root)
            lock.acquire()
    except OSError as error:
        raise HullwrightError(f"{lock.lock_file}: cannot be written: {error.strerror}") from error
    try:
        if lock.lock_counter == 1:
            _sweep(workspace)
        yield
    finally:
        lock.release()


def _sweep(workspace: Workspace) -> None:
    """Delete the half-written files of a run that was killed."""
    pattern = f"*{PARTIAL_SUFFIX}"
    folders = (workspace.processed, workspace.models, workspace.reports)
    for path in [*workspace.root.glob(pattern), *(p for f in folders for p in f.rglob(pattern))]:
        path.unlink(missing_ok=True)
