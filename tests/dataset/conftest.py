import pytest

from hullwright.core.workspace import Workspace
from hullwright.dataset.build import write_dataset
from hullwright.extract.readings import write_documents


@pytest.fixture
def build(tmp_path):
    """Runs the stage on some documents in a new workspace, and returns the workspace."""

    def run(*documents, corrections=None, folder="workspace"):
        workspace = Workspace(tmp_path / folder)
        workspace.raw.mkdir(parents=True, exist_ok=True)
        workspace.params_file.write_text("# hullwright\n")
        if corrections is not None:
            data = corrections if isinstance(corrections, bytes) else corrections.encode()
            (workspace.raw / "corrections.yaml").write_bytes(data)
        write_documents(workspace.readings_file, documents)
        write_dataset(workspace)
        return workspace

    return run
