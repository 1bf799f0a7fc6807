"""Bruneau et al. 2002, 4.1 step 8: the strength and flexibility of a panel of a deck truss, and its sizing."""

from dataclasses import dataclass, field
from math import ceil, sqrt

from common.sections import Section, catalog, elements
from common.steels import E, G, Steel, steel_of
from common.tables import Findings, Project, Row
from concentric_frames.braces import HARDENING
from eccentric_frames.links import link_of


@dataclass
class Panel:
    project: Project
    row: Row
    out: Findings = field(default_factory=Findings)
    strength: float = 0
    overstrength: float = 0
    stiffness: float = 0

    @property
    def device(self) -> str:
        return self.row.text("device")

    @property
    def is_given(self) -> bool:
        return "link" in self.row or "plates" in self.row

    @property
    def size(self) -> float:
        """The length of the link, or the height of the plates."""
        row = self.row
        if self.device == "TADAS":
            return row.get("hT", row["height"] / 10)
        if "link" in row:
            return self.named("link")["e"]
        return row.get("link_length", row["width"] / 10 if self.device == "EBF" else row["height"] / 8)

    def named(self, column: str) -> Row:
        row = self.project.find(f"{column}s", self.row.text(column))
        assert row is not None
        return row

    def shape(self, column: str) -> Section:
        return catalog()[self.named(column).text("section")]

    def steel(self, product: str) -> Steel:
        return steel_of(self.project, self.row.text("material"), product)

    def around(self) -> float:
        """Eq. 40 and 41, without the device."""
        b, h, beam = self.row["width"], self.row["height"], self.shape("beam")
        arm = self.size + beam["d"] / 2
        bending = b * arm**2 / (12 * beam["Ix"])
        braces = 2 * ((h - arm) ** 2 + b**2 / 4) ** 1.5 / (self.shape("brace")["A"] * b**2)
        posts = 2 * h * (h - arm) ** 2 / (self.row["post_area"] * b**2)
        return self.out.step("f_o", (bending + braces + posts + b / (4 * beam["A"])) / E)

    def link_flexibility(self, link: Section) -> float:
        b, h, e, shear_area = self.row["width"], self.row["height"], self.size, link["d"] * link["tw"]
        if self.device != "EBF":
            return self.around() + e / (shear_area * G)
        # The first term of Eq. 39 reduces to the first term of Eq. 6.
        a = (b - e) / 2
        axial = (a**2 + h**2) ** 1.5 / self.shape("brace")["A"] + h**3 / self.row["post_area"]
        rest = (e * h) ** 2 / (12 * link["Ix"] * b) + axial / (2 * a**2) + (b - e) / (4 * link["A"])
        return rest / E + e * h**2 / (2 * G * shear_area * a * b)

    def lateral(self, shear: float) -> float:
        return shear * self.row["width"] / self.row["height"] if self.device == "EBF" else shear

    def fit_link(self, link: Section, fy: float, shear_overstrength: float = 0) -> None:
        self.strength = self.out.step("V_n", self.lateral(0.58 * fy * link["tw"] * link["d"]))
        self.stiffness = self.out.step("K", 1 / self.out.step("f", self.link_flexibility(link)))
        self.overstrength = self.out.step("V_o", max(1.5 * self.strength, self.lateral(shear_overstrength)))

    def fit_plates(self, all_widths: float, t: float) -> None:
        steel, h = self.steel("plate"), self.size
        self.strength = self.out.step("V_T", all_widths * t**2 * steel.fy / (4 * h))
        self.stiffness = 1 / (self.around() + 1 / self.out.step("K_T", E * all_widths * t**3 / (6 * h**3)))
        self.overstrength = self.out.step("V_o", max(1.5, self.project.omega * HARDENING * steel.ry) * self.strength)

    def fit(self) -> None:
        if self.device == "TADAS":
            self.fit_plates(self.row["plates"] * self.row["bT"], self.row["tT"])
            self.out.update({"f": 1 / self.stiffness, "K": self.stiffness})
        else:
            link = link_of(self.project, self.named("link"))
            self.fit_link(link.member.section, link.member.steel.fy, link.shear)

    def size_plates(self, strength: float, stiffness: float) -> bool:
        out, h, fy = self.out, self.size, self.steel("plate").fy
        left = 1 / stiffness - self.around()
        if left <= 0:
            return False
        # The plates yield at a drift of 1.5 Fy h²/(E t), which is Eq. 16.
        t = 1.5 * fy * h**2 / (E * strength * out.step("f_T", left))
        widths = 4 * h * strength / (t**2 * fy)
        count = ceil(out.step("N_o", widths / self.row.get("bT", 0.8 * h)))
        out["t_T"] = t
        if count > 60 or t > h / 4:
            return False
        out.update({"B_T": widths, "N": count, "b_T": widths / count})
        self.fit_plates(widths, t)
        return True

    def size_link(self, strength: float, stiffness: float) -> bool:
        """Takes the strongest compact W shape that yields in shear at no more than `strength`."""
        fy = self.steel("rolled").fy

        def suits(s: Section) -> bool:
            shear, moment = 0.58 * fy * s["tw"] * s["d"], s["tf"] * s["b"] * fy * (s["d"] - s["tf"])
            compact = all(part.ratio <= z * sqrt(E / fy) for part, z in zip(elements(s), (0.32, 1.49), strict=True))
            short = self.size <= (1.6 if self.device == "EBF" else 0.8) * moment / shear
            return compact and short and self.lateral(shear) <= strength

        shapes = [s for s in catalog().values() if s.family == "I" and s.name.startswith("W") and suits(s)]
        if shapes:
            self.fit_link(max(shapes, key=lambda s: (s["tw"] * s["d"], -s["A"])), fy)
            self.out["r_K"] = self.stiffness / stiffness
        return bool(shapes)

    def find_device(self, strength: float, stiffness: float) -> None:
        found = (self.size_plates if self.device == "TADAS" else self.size_link)(strength, stiffness)
        self.out.require("device-sizing", found)

    def sway(self, drift: float, capacity: float) -> None:
        out = self.out
        demand = out.step("mu_D", out.step("delta", drift) * self.stiffness / self.strength)
        out.compare("device-ductility", demand, capacity)
        out.compare("damage-ductility", demand, 4)
