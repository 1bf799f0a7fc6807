"""Cases for 7.7: anchor rods."""

from common.drafting import beside, checks, steel
from common.tables import Cell, Project
from connections.cases_connections import CONCRETE, RODS, braced_bay
from connections.drafting import Detail, begin
from connections.load_path import evaluate

__all__ = ["CASES", "evaluate"]


def anchors() -> Project:
    p = begin("anchors")
    p.fields["scope"] = "whole bridge"

    def under(diagonal: str = "", **cells: Cell) -> Detail:
        held = braced_bay(p, "W18X50", "simple", diagonal, **cells)["column"]
        p.wanted[p.rows("beams")[-1].text("id")] = ""
        return Detail(p, "anchors", RODS | {"holds": held})

    lifted, bending = under("L4X4X3/8", Pdl=30, Vu=6, base="pinned", Mux=500), under(Pdl=120, Mux=3000, Vu=20)
    resting = under(Pdl=400, Mux=900, Vu=12)
    for base in (
        lifted,
        bending,
        resting,
        under(Pdl=120, Mux=700, Muy=2500, Vu=90, axis="weak"),
        under(Muy=800, Pdl=50),
    ):
        base.add()
        base.add("check:anchor-head", head="hooked")
    embedded = lifted.but(**CONCRETE)
    embedded.add()
    embedded.add(material=steel(p, 36, 80), embedment=16, row_edge_distance=12, head="hooked", head_area="")
    embedded.add(rows=1, row_spacing="", lines=4, line_spacing=34)
    bending.add("check:anchor-tension", rows=1, row_spacing="")
    for tempered, welded in (("yes", "yes"), ("yes", "no"), ("no", "yes")):
        resting.add("check:anchor-welding", quenched_and_tempered=tempered, welded=welded)
    lifted.straddle("anchor-shear", "diameter", 0.6, 2)
    lifted.but(shear_lug="yes").straddle("anchor-shear", "lug_strength", 50, 400)
    lifted.straddle("anchor-tension", "diameter", 0.8, 2)
    bending.but(shear_lug="yes", lug_strength=40).straddle("anchor-tension", "diameter", 0.5, 2)
    embedded.straddle("anchor-breakout", "embedment", 15, 50)
    embedded.straddle("anchor-pullout", "head_area", 1, 6)
    # The shear on a rod is to either side of 0.33 of the rod's strength, and then more than the rod can carry.
    for share in (*beside(0.33), 0.95):
        diameter = (20 / 6 / (share * 0.48 * 1.2 * 58 * 0.7854)) ** 0.5
        under(Mux=200, Vu=80).add(checks("anchor-tension"), diameter=2 * diameter)

    abutment: dict[str, Cell] = {"type": "abutment", "girders": 4, "girder_spacing": 108, "load_height": 70}
    abutment |= {"transverse_force": 300, "longitudinal_force": 160, "bearing_height": 6, "abutment_weight": 10}
    for i, (load, fixed, keyed) in enumerate(((500, "no", False), (180, "yes", False), (180, "no", True)), 1):
        p.add("supports", {"id": f"Abutment {i}", **abutment, "dead_load": load})
        p.add("bearings", {"id": f"BR{i}", "support": f"Abutment {i}", "fixed": fixed})
        if keyed:
            p.add("shear_keys", {"id": "K1", "type": "concrete", "support": f"Abutment {i}"})
        Detail(p, "anchors", RODS | {"holds": f"BR{i}", "row_spacing": 6}).add()
    Detail(p, "anchors", RODS | {"holds": "BR1"}).add("T_u|check:anchor-head", head="hooked")
    # Every bay is braced, and then so few that only some of the bearings take the shear.
    for i, bays in enumerate((3, 1), 4):
        frame: dict[str, Cell] = {"id": f"CF{i}", "system": "elastic", "layout": "X", "width": 108, "height": 50}
        p.add("cross_frames", frame | {"braced_bays": bays})
        p.add("supports", {"id": f"Abutment {i}", **abutment, "dead_load": 180, "cross_frame": f"CF{i}"})
        p.add("bearings", {"id": f"BR{i}", "support": f"Abutment {i}", "fixed": "no"})
        Detail(p, "anchors", RODS | {"holds": f"BR{i}", "row_spacing": 6, "diameter": 2.5}).add()
    return p


CASES = {"anchors": anchors}
