"""What a version of a workspace holds, and where: text in git, other documents in DVC."""

from hullwright.extract.archive import raw_files
from hullwright.workflow import git, plan
from hullwright.workflow.ledger import DOCUMENTS_FILE
from hullwright.workspace import Workspace

_OWN_FILES = (
    *("raw", "briefs", "params.yaml", "processed", "models"),
    *("dvc.yaml", "dvc.lock", DOCUMENTS_FILE, plan.RELEASE_FILE),
)


def documents_for_dvc(workspace: Workspace) -> set[str]:
    """The documents that the workspace's `.gitignore` keeps out of git."""
    documents = {workspace.relative(path) for path in raw_files(workspace)}
    return documents & git.ignored_files(workspace.root, "raw")


def commit_and_tag(workspace: Workspace, summary: str) -> str | None:
    """Commit the pipeline's inputs and outputs alone. Returns the tag, if anything changed."""
    names = git.files(workspace.root, _OWN_FILES)
    if git.commit(workspace.root, names, f"Run the pipeline\n\n{summary}"):
        return git.tag_next(workspace.root, "run-")
    return None
