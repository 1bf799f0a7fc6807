"""What eccentric and buckling-restrained frames share: braces that keep their strength, and finding their panels."""

from common.tables import Project, Row
from concentric_frames.braces import Brace


class Unbuckled(Brace):
    @property
    def post_buckling(self) -> float:
        return self.compression


def by_mark(project: Project, table: str) -> dict[str, Row]:
    return {row.text("id"): row for row in project.rows(table)}


def panels_naming(project: Project, column: str, mark: str) -> list[Row]:
    return [panel for panel in project.rows("panels") if panel.text(column) == mark]


def bent_of(project: Project, panel: Row) -> Row:
    return by_mark(project, "bents")[panel.text("bent")]


def braces_in(panel: Row) -> int:
    """The number of braces side by side across the panel's width."""
    return 2 if panel.text("layout") in ("V", "inverted V") else 1
