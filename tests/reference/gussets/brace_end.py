"""SDSSB 5.2.5.1 and AASHTO 6.8.2.2: the brace's net section, its reinforcement, and block shear in the brace."""

from common.steels import PHI, steel_of
from common.tables import OutOfRangeError, Project
from gussets.attachment import Connection


def reinforcement(project: Project, c: Connection) -> float:
    """Checks the plates, and returns their area."""
    row = c.row
    if not row.get("reinforcing_plates", 0):
        return 0
    steel, t = steel_of(project, row.text("reinforcing_material"), "plate"), row["reinforcing_thickness"]
    area = row["reinforcing_width"] * t
    c.out.require("reinforcing-steel", steel.fy >= c.brace.member.steel.fy)
    wall = min(c.brace.member.section["tw"], c.brace.member.section["tf"])
    per_inch = min(c.fillet(row["reinforcing_weld_size"]), steel.shear(t, t), c.brace.member.steel.shear(wall, wall))
    c.out.compare("reinforcing-welds", steel.fye * area, 2 * row["reinforcing_weld_length"] * per_inch)
    return row["reinforcing_plates"] * area


def shear_lag(c: Connection, added: float) -> float:
    """Table 6.8.2.2-1. Reinforcement moves the centroid, and forfeits the values tabulated for rolled shapes."""
    s, part, row = c.brace.member.section, c.part, c.row
    if s.family in ("R", "O") and c.length < part.width:
        raise OutOfRangeError
    if s.family == "O" and c.length >= 1.3 * part.width:
        return 1.0
    x = part.eccentricity
    if added:
        offset = row.get("reinforcing_offset", (part.across + row["reinforcing_thickness"]) / 2)
        x = (s["A"] * x + added * offset) / (s["A"] + added)
    options = [1 - x / c.length]
    if c.bolted and not added and not s.welded:
        if s.family in ("I", "T") and row["bolt_rows"] >= 3:
            # A tee takes the depth of the shape from which the tee is cut.
            depth = s["d"] * (2 if s.family == "T" else 1)
            options.append(0.90 if s["b"] >= 2 * depth / 3 else 0.85)
        if s.family == "L":
            options.append(0.80 if row["bolt_rows"] >= 4 else 0.60)
    return max(options)


def block_shear(c: Connection) -> float:
    """The least design strength over the blocks that can tear out of the part on one plate."""
    row, part, family = c.row, c.part, c.brace.member.section.family
    gaps, gage = row["bolt_lines"] - 1, row.get("gage", 0)
    # Each block as its planes in shear and its net width in tension.
    if family in ("I", "T"):
        blocks = [(2, part.width - gage - gaps * c.hole)]
    elif family in ("L", "2L"):
        blocks = [(1, row["brace_edge_distance"] + c.spread - (gaps + 0.5) * c.hole)]
    else:
        blocks = [(2, gaps * (gage - c.hole))]
    steel, t = c.brace.member.steel, part.t * part.faces
    return PHI * min(c.block(steel, t, planes, row["brace_end_distance"], width) for planes, width in blocks)


def brace_end(project: Project, c: Connection) -> None:
    row, out, gross = c.row, c.out, c.brace.member.section["A"]
    added = reinforcement(project, c)
    if c.bolted:
        removed = row["plates"] * c.part.faces * row["bolt_lines"] * c.hole * c.part.t
        out.compare("brace-block-shear", c.tension, block_shear(c))
    else:
        removed = 2 * row.get("slot_width", 0) * c.part.t
    try:
        lag = out.step("U_b", shear_lag(c, added))
    except OutOfRangeError:
        out.status("brace-net-area", "ng")
        return
    effective = out.step("A_e_b", (c.punching if c.bolted else 1) * lag * (gross - removed + added))
    out.compare("brace-net-area", gross, effective)
