"""The Prefect flow that runs a workspace, and its schedule."""
