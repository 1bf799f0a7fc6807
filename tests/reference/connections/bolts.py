"""SDSSB 7.6, with AASHTO 6.13.2 and 6.13.4: one bolt of a connection or splice, and the blocks that bolts tear out."""

from dataclasses import dataclass
from math import inf, nan, sqrt

from common.given_values import Stated
from common.steels import PHI, Steel
from common.tables import Row
from connections.single_bolt import area_strength_of, bearing, gripping, hole_of, is_common, punching_of, sheared


@dataclass(frozen=True)
class Ply:
    steel: Steel
    t: float


def tension_under_shear(area_strength: float, shear: float, nominal_shear: float) -> float:
    """AASHTO 6.13.2.10.2 and 6.13.2.11. `area_strength` is Ab Fub."""
    if shear <= 0.33 * nominal_shear:
        return 0.76 * area_strength
    reserve = 1 - (shear / (PHI * nominal_shear)) ** 2
    return 0.76 * area_strength * sqrt(reserve) if reserve > 0 else nan


@dataclass
class Bolts:
    """`tag` ends the names of steps, where a component has several sets of bolts or several blocks."""

    row: Row
    out: Stated

    def __post_init__(self) -> None:
        row = self.row
        self.end = row["end_distance"]
        self.rows, self.lines = int(row.get("bolt_rows", 0)), int(row.get("bolt_lines", 1))
        self.pitch, self.gage = row.get("pitch", 0), row.get("gage", 0)
        self.length, self.spread = (self.rows - 1) * self.pitch, (self.lines - 1) * self.gage
        self.hole = hole_of(row) if "hole_diameter" in row else self.out.borrowed("d_h", "length", hole_of(row))
        self.punching, self.area_strength = punching_of(row), area_strength_of(row)

    def shear(
        self, planes: int, plies: list[Ply], length: float, spacing: float = inf, tag: str = ""
    ) -> tuple[float, float]:
        """The nominal strength in shear, and the design strength in shear or bearing at the worst hole."""
        row, out = self.row, self.out
        nominal = out.borrowed(f"R_nv{tag}", "force", sheared(row, planes, length))
        if is_common(row):
            nominal = out.step(f"R_ng{tag}", nominal * gripping(row, sum(ply.t for ply in plies)))
        clear = min(self.end - self.hole / 2, spacing - self.hole)
        holes = [
            out.borrowed(f"R_p{i}{tag}", "force", bearing(row, p.steel, p.t, clear)) for i, p in enumerate(plies, 1)
        ]
        return nominal, out.step(f"R_r{tag}", PHI * min(nominal, *holes))

    def pried(self, pull: float, shear: tuple[float, float], plies: list[Ply], width: float, tag: str = "") -> None:
        """`shear` is the bolt's shear and nominal shear strength. The first ply bends, with `width` to each bolt."""
        out, b, plate = self.out, self.row["bolt_to_toe"], plies[0]
        a = min(self.row["bolt_to_edge"], 1.25 * b)
        share = max(3 * b / (8 * a) - min(ply.t for ply in plies) ** 3 / 20, 0)
        prying = out.borrowed(f"Q_u{tag}", "force", share * pull)
        out.compare("bolt-tension", pull + prying, PHI * tension_under_shear(self.area_strength, *shear))
        # Moments of the forces outside each section: at the line of bolts, and at the toe.
        moment = max(prying * a, abs((pull + prying) * b - prying * (a + b)))
        net = min(width, 2 * b) - self.hole
        out.compare("prying-flexure", out.step(f"M_up{tag}", moment), plate.steel.fye * net * plate.t**2 / 4)

    def block(self, ply: Ply, planes: int, along: tuple[float, float], across: tuple[float, float]) -> float:
        """Design strength. `along` (a shear plane) and `across` (all tension planes) give a length and a hole count."""
        shear = min(ply.steel.fye * along[0], ply.steel.fue * (along[0] - along[1] * self.hole))
        tension = ply.steel.fue * (across[0] - across[1] * self.hole)
        return PHI * self.punching * ply.t * (0.58 * planes * shear + tension)

    @property
    def line(self) -> tuple[float, float]:
        """The plane through one line of bolts, from the end of the part to the center of the last hole."""
        return self.end + self.length, self.rows - 0.5
