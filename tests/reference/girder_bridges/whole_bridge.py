"""SDSSB 2.3 and 6.8: what is asked of the supports when they are taken together."""

from collections import defaultdict

from common.optional_cells import ask
from common.tables import Findings
from girder_bridges.supports import Support
from moment_frames.load_path import PROJECT


def compare_supports(supports: list[Support], found: defaultdict[str, Findings]) -> None:
    piers = [support for support in supports if not support.is_abutment]
    shielded = any(support.is_shielded for support in supports)
    ask(found[PROJECT], "mixed-systems", shielded and not all(pier.is_shielded for pier in piers))
    jointed = any(pier.row.text("seating") == "expansion joint" for pier in piers)
    farthest = max((pier.travel for pier in piers), default=0)
    for support in supports:
        lags = support.is_abutment and not jointed and support.travel < 0.9 * farthest
        ask(found[support.row.text("id")], "abutment-movement", lags)
