"""SDSSB 5.3.2 and 2.6.2: the permanent force in a protected brace, which holds up the beam over it."""

from math import isnan, nan, sin

from common.optional_cells import named
from common.tables import Findings, Project, Row


def permanent_force(project: Project, row: Row, panel: Row, tributary: float, slope: float) -> float:
    """Compression is positive. `tributary` is the length of beam on one brace. NaN if no cell gives the force."""
    if "Pdl" in row:
        return row["Pdl"]
    beam = named(project, "beams", panel, "beam")
    if panel.text("layout") == "V" or beam is None or any(cell in beam for cell in ("Mdl", "Vdl", "frames")):
        return nan
    return beam.get("w", nan) / 12 * tributary / sin(slope)


def with_permanent(out: Findings, seismic: float, permanent: float) -> tuple[float, float] | None:
    """The brace's greatest compression and tension, if known. The permanent force relieves neither force."""
    if isnan(permanent):
        for check in ("compression", "tension"):
            out.status(check, "missing")
        return None
    out["P_dl"] = permanent
    return out.step("P_uc", seismic + max(permanent, 0)), out.step("P_ut", seismic + max(-permanent, 0))
