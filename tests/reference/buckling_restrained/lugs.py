"""SDSSB 5.4.2, with AASHTO 6.8.2 and 6.13.4: the flat lugs that join a buckling-restrained brace to one plate."""

from buckling_restrained.braces import Restrained
from common.steels import PHI, steel_of
from common.tables import Findings, Project, Row
from gussets.attachment import Attachment, Connection, fasteners

# Table 6.8.2.2-1, case 4: the least length of the welds in widths of the lug, and U.
WELDED_LAG = ((2, 1.0), (1.5, 0.87), (1, 0.75))


def lug_findings(project: Project, row: Row, brb: Restrained) -> Findings:
    own, steel, out = brb.core.row, brb.core.steel, Findings()
    width, t, count = own["end_width"], own["end_thickness"], int(own["lugs"])
    plate = steel_of(project, row.text("material"), "plate")
    c = Connection(row, brb.in_analysis(0), Attachment("y", width, t, t, t / 2, count), plate, out)
    gross = width * t * count
    out.compare("lug-yielding", c.greatest, steel.fye * gross)
    if c.bolted:
        lines = row["bolt_lines"]
        net = min(gross - lines * c.hole * t * count, 0.85 * gross)
        out.compare("lug-fracture", c.tension, PHI * steel.fue * net * c.punching)
        # The block between the outer lines, or the two strips outside them.
        across = min(c.spread - (lines - 1) * c.hole, width - c.spread - c.hole)
        out.compare(
            "brace-block-shear", c.tension, PHI * c.block(steel, t * count, 2, row["brace_end_distance"], across)
        )
    elif lags := [lag for widths, lag in WELDED_LAG if c.length >= widths * width]:
        out.compare("lug-fracture", c.tension, PHI * steel.fue * gross * max(lags))
    else:
        out.status("lug-fracture", "ng")
    fasteners(c)
    return out
