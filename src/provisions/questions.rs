//! The requirements that no number settles. The engineer answers them in the `confirmations` table, by id.

use crate::calc::{Question, Rule};
use crate::documents::{aashto, diaphragms, fuses, handbook, nchrp, sdc, sdssb};

macro_rules! questions {
    ($($name:ident = $id:literal, $title:literal, $cite:expr, $statement:literal;)*) => {
        $(pub const $name: &Question = &Question { rule: Rule::new($id, $title, $cite), statement: $statement };)*
        pub const ALL: &[&Question] = &[$($name),*];
    };
}

questions! {
    OTHER_ARTICLES = "other-articles", "Articles outside this package", sdssb("1.1"),
        "The superstructure, bearings, anchors and foundations, which this package leaves out, have been checked separately \
         for the forces of these bents. So has the earthquake out of their plane, whose moments are in the columns' rows.";
    ANALYSIS_MODEL = "analysis-model", "Forces from the analysis", sdc("2.1.2"),
        "The frames are this member, with local axis 3 as its x axis. Their moments include second-order effects. The \
         shear along axis 3 and the torsion above are negligible, or are checked separately.";
    ONE_DIRECTION = "one-direction", "Earthquake in one direction only", sdc("2.1.2"),
        "The earthquake in the direction for which no case is chosen adds nothing to this component's demands.";
    TOTAL_CASES = "total-cases", "Cases that are combined already", sdc("2.1.2"),
        "The total cases hold the permanent load with the earthquake acting both ways, and with its two directions \
         combined as the article requires.";
    JOINT_AXIS = "joint-axis", "Displacement from the analysis", sdssb("2.6.1"),
        "The joints' displacement along the chosen axis is the whole displacement of the bent's top, in its own plane.";
    UNRELIEVED_COLUMN = "permanent-column-force", "Permanent load that the braces carried", sdssb("5.2.2.1"),
        "The braces carry none of the permanent cases, or so little that this column's force is not understated.";
    COMPATIBLE_STEEL = "compatible-steel", "Steel not listed for ductile components", sdssb("2.4"),
        "This steel, which the article does not list for this use, is compatible with ASTM A709 Grade 50.";
    TUBE_STEEL = "tube-steel", "Tube of a steel for plate", sdssb("2.4"),
        "The tube is made of this steel, and forming has not raised its strength beyond the Ry and Rt of plate.";
    TESTED_STEEL = "tested-steel", "Ductile steel above 50 ksi", sdssb("2.4"),
        "Tests have shown this steel to be suitable for a ductile component.";
    TOUGHNESS = "toughness", "Charpy V-notch toughness", sdssb("2.4"),
        "The steel meets the impact energy of AASHTO Table 6.6.2-2 for fracture-critical members.";
    STRUCTURAL_STEEL = "structural-steel", "Steel of a capacity-protected component", sdssb("2.4"),
        "This steel meets AASHTO 6.4.1.";
    SINGLE_ANGLE = "single-angle-conditions", "Conditions for a single angle's effective slenderness", aashto("6.9.4.4"),
        "Both ends are loaded through the same leg, by welds or at least two bolts, and no load acts across the angle.";
    CONCENTRIC_ANGLE = "concentric-angle", "Single angle with a stated length factor", aashto("6.9.4.4"),
        "The angle is loaded through its centroid and does not buckle by twisting, or the factor given allows for both.";
    SHORTENED_LENGTH = "shortened-length", "Lengths shorter than the frame's", sdssb("3.3"),
        "Supports or an analysis justify each unbraced length and length factor given for this member.";
    LENGTHENED_BRACE = "lengthened-brace", "Brace longer than the frame's", sdssb("3.3"),
        "The brace buckles over the effective length given, so the force that it delivers in compression is not understated.";
    CLEAR_LENGTH = "clear-length", "Clear length far from the frame's", sdssb("5.2.5.5"),
        "The clear length given is that of the brace as it is detailed.";
    APEX_LENGTH = "apex-beam-length", "Beam held in the plane of the bent", sdssb("5.2.4"),
        "Something other than the braces holds the beam against buckling in the plane of the bent, within its span.";
    EDGE_GUSSETS = "edge-gussets", "Connection at a beam-to-column joint", sdssb("5.2.8.2"),
        "Where this brace meets a beam-to-column joint, its gusset is one of those that are joined along one edge.";
    PLASTIC_WELDS = "plastic-region-welds", "Welds in plastic regions", sdssb("4.4"),
        "The plastic regions have no partial penetration groove welds, and their flanges are joined to the webs throughout.";
    DESIGNATION = "member-designation", "Designation on the plans", sdssb("4.5"),
        "The plans mark the plastic regions as fracture critical for fabrication, and the rest of the member and its \
         connections as main tension members.";
    NO_SPLICES = "plastic-region-splices", "Splices", sdssb("7.4"),
        "The member is not spliced within a plastic region.";
    EVEN_CONNECTORS = "uniform-connectors", "Layout of connectors", sdssb("5.2.5.5"),
        "The connectors are evenly spaced, and symmetrical about the middle of the clear length.";
    MOMENT_GRADIENT = "moment-gradient", "Moment gradient factor", aashto("6.10.8.2.3"),
        "The moments over each unbraced length justify the factor given. It is 1 for a cantilever, and wherever the \
         moment at the middle exceeds those at both ends, as in a simple span.";
    FLANGE_HOLES = "flange-holes", "Holes in a member that bends", aashto("6.10.1.8").unconfirmed(),
        "The flanges have no holes where the moment acts, or their net section has been checked separately for it.";
    JOINT_FORCES = "connection-forces-together", "Forces that act together on a connection", sdssb("5.2.8.1"),
        "Each strength given for the connection is available while it carries the other forces above.";
    CONTINUOUS_BEAM = "continuous-beam", "Continuity of the beam", sdssb("5.2.4"),
        "The beam is continuous from column to column.";
    TORSIONAL_RESTRAINT = "apex-restraint", "Beam without lateral bracing at the apex", sdssb("5.2.4"),
        "The beam has the strength to resist the flange forces above as a couple, together with its other forces, and \
         more than the stiffness above.";
    PANEL_ZONE = "panel-zone", "Panel zone of a moment connection", sdssb("7.2"),
        "The panel zone has the shear strength and thickness that the article requires for the moment above.";
    OUT_OF_PLANE_SHEAR = "out-of-plane-shear", "Shear across double gussets", sdssb("7.5.8"),
        "A separate connection carries shear out of the plane of the plates.";
    GUSSET_FACTOR = "gusset-length-factor", "Length factor of a gusset", sdssb("7.5.4"),
        "The plate is held against sway well enough to justify the length factor given.";
    WORK_POINT = "work-point", "Work point off the members' axes", sdssb("2.6.2"),
        "The offsets put the work point on the axes of each beam and column that this gusset joins, or those members \
         have been checked separately for the moment that it causes.";
    EDGE_BOLTS = "gusset-edge-bolts", "Bolts along the gusset's edges", sdssb("7.6"),
        "The bolts and connecting elements along the edges resist the edge forces above, prying included.";
    GUSSET_SUPPORTS = "gusset-supports", "Members behind the gusset", sdssb("2.6.2"),
        "The members that the gusset joins resist the edge forces above locally, in their webs, flanges or walls.";
    ORDINARY_BRIDGE = "ordinary-bridge", "Ordinary bridge", sdssb("2.1"),
        "The bridge is an ordinary one, as SDC 1.1 defines that.";
    STANDARD_BRIDGE = "standard-bridge", "Standard bridge", sdssb("2.1"),
        "Its geometry, framing and site meet the other conditions of SDC 1.1 for a standard bridge.";
    DESIGN_HAZARD = "design-hazard", "Design earthquake", sdssb("2.2"),
        "The demands are those of the safety evaluation earthquake, with the spectrum and rules of SDC section 2.";
    TYPE_SELECTION = "type-selection", "Approval of the system", sdssb("2.3"),
        "Caltrans has approved this new bridge's steel substructure, buckling-restrained braces or isolators in type selection.";
    RETROFIT_STRATEGY = "retrofit-strategy", "Approval of ductile end cross frames", sdssb("2.3"),
        "The retrofit strategy meeting has approved them.";
    MIXED_SYSTEMS = "mixed-systems", "Piers that yield beside isolators or ductile cross frames", sdssb("2.3"),
        "The project's criteria allow these piers to yield, though 6.3.1 and 6.4.1 keep the substructures of such a bridge elastic.";
    LEANING_BENT = "leaning-bent", "Bent that carries no force along the bridge", sdssb("2.3"),
        "Other supports resist the earthquake along the bridge. This bent follows the deck, or its bearings slide, and \
         its columns' rows hold any moment from that.";
    FRAME_COUNT = "frame-count", "Frames that do not match the lines of columns", sdssb("4.1"),
        "The pier has as many frames in each direction as its row says, and they share the force equally.";
    DECK_MOVEMENT = "deck-movement", "Deck that moves farther than its bent", sdssb("2.6.1"),
        "The bearings take up the difference along the bridge, so the longitudinal bent moves only by its own demand.";
    BIAXIAL_HINGE = "biaxial-hinge", "Hinge under a moment along the bridge", sdssb("5.1.2"),
        "The pushover shows that the column still carries the moment along the bridge while it hinges across it.";
    LOW_DISPLACEMENT = "low-displacement", "Displacement below the spectrum's", sdssb("2.2"),
        "The analysis explains why the displacement is so far below that of a simple oscillator with this period.";
    LOW_DISPLACEMENT_ALONG = "low-longitudinal-displacement", "Displacement below the spectrum's, along the bridge", sdssb("2.2"),
        "The analysis explains why the displacement along the bridge is so far below that of a simple oscillator.";
    STRAIN_LIMITS = "strain-limits", "Limits of the pushover", sdssb("2.5"),
        "Each displacement capacity ends where a ductile member reaches the strain on its sheet or a rotation ductility of \
         8, a protected member passes minimal damage, or the resistance falls to 80% of its peak.";
    UNTABULATED_STRAINS = "untabulated-strains", "Steel that Appendix A omits", sdssb("2.5"),
        "This steel's strains at hardening and at its tensile strength do not lower the limits above.";
    ANALYSIS_METHODS = "analysis-methods", "Methods of analysis", sdssb("3.1.1"),
        "Displacement demands come from an equivalent static or elastic dynamic analysis, and capacities from a pushover, \
         as SDC 5.2 describes them.";
    SECTION_ANALYSIS = "section-analysis", "Analysis of sections", sdssb("3.1.2"),
        "Any moment-curvature analysis counts a slender element with its area reduced by Q.";
    SHORT_PERIOD = "short-period", "Magnification for a short period", sdssb("3.1.3"),
        "The displacement demand has the whole magnification that the article requires for this period.";
    STRUCTURAL_MODEL = "structural-model", "The model", sdssb("3.2.1"),
        "The model follows SDC 5.3 to 5.5 and 7.8. Caps and columns are frame elements, bearings have their tested \
         stiffness, gaps and anchorages have springs of their own, and keys at piers are rigid.";
    MATERIAL_MODEL = "material-model", "Steel in the model", sdssb("3.2.2"),
        "Steel follows its test curves or Appendix A. A buckling-restrained brace hardens as it did in its cyclic tests.";
    SECOND_ORDER = "second-order", "Second-order effects", sdssb("3.2.3"),
        "Demands and capacities include P-δ effects, and P-Δ effects too unless Eq. 3.2.3-1 holds for every column.";
    IMPERFECTIONS = "imperfections", "Imperfections in the pushover", sdssb("3.2.4"),
        "The pushover starts from members that are bowed by 1/1000 of their length, in frames that lean by 1/500.";
    EFFECTIVE_STIFFNESS = "effective-stiffness", "Stiffness in the elastic analysis", sdssb("3.2.5"),
        "The analysis takes the effective stiffness of ductile members, single angles and laced members, and the tested \
         stiffness of buckling-restrained braces.";
    SWAY_FACTOR = "sway-length-factor", "Length factor of a column that sways", sdssb("3.3"),
        "An analysis justifies a length factor below 1, or below 2 on a pinned base, in the plane of this moment frame.";
    OUT_OF_PLANE = "out-of-plane-length", "Length out of the plane of the bent", sdssb("3.3"),
        "Bracing out of the plane of the bent, or an analysis, justifies the effective length given. The bent's own struts do not.";
    LOAD_PATH = "load-path", "Continuous load path", sdssb("4.1"),
        "The load path from the deck is continuous. Within this package's scope, the tables hold every support, member, \
         splice and change of section along it.";
    BOX_WEBS = "box-webs", "Webs of a built-up box", sdssb("4.2"),
        "The column hinges about one axis only, so its webs never act as flanges, and row 13 of Table 4.2-3 governs them.";
    UNBRACED_JOINT = "unbraced-joint", "Column that is not braced at the joint", sdssb("4.7.2"),
        "The column's lengths and length factors out of the plane of the bent reach to its next brace, or allow for there being none.";
    LACING_SHEAR = "lacing-shear", "Lacing and its end plates", sdssb("4.8"),
        "The lacing, its tie plates and their rivets are sound, and resist the shear across them that AASHTO 6.9.4.3 requires.";
    MULTITIER = "multitier-hinges", "Hinges of a bent of several tiers", sdssb("5.1.1"),
        "The pushover shows which hinges form. Every column is taken here to hinge, which bounds the forces.";
    CLEAR_HEIGHT = "clear-height", "Clear height far from the frame's", sdssb("5.1.2"),
        "Each clear height is the distance between that column's hinges as it is detailed.";
    PLASTIC_MOMENT = "plastic-moment", "Plastic moment from an analysis", sdssb("5.1.3"),
        "The moment given comes from a moment-curvature analysis with expected properties, at the least compression.";
    TESTED_REGION = "tested-plastic-region", "Plastic region from tests", sdssb("5.1.4.2"),
        "Tests of like columns support the length given.";
    LINK_ROTATION = "analysed-rotation", "Rotation less than the mechanism's", sdssb("5.3.3"),
        "An inelastic analysis at the displacement demand gives the rotation stated.";
    LINK_AXIAL_FORCE = "link-axial-force", "Axial force that weakens a link", sdssb("5.3.4.3"),
        "At least this axial force acts whenever the link yields, so its overstrength is not understated.";
    LINK_BRACED_LENGTH = "link-braced-length", "Bracing away from a link's ends", sdssb("5.3.4.1"),
        "Both flanges are braced at each end of the link, and the length given is that to the next brace beyond.";
    LINK_TO_COLUMN = "link-to-column", "Link at a column", sdssb("5.3.8.1"),
        "The connection can hold the link's end moment and shear through its whole rotation without fracture.";
    LINK_JOINT = "link-joint", "Link of another section than its beam", sdssb("7.1"),
        "The joint at each end of the link resists its overstrength shear and the moment above, with its axial force.";
    RESTRAINED_BRACE = "restrained-brace", "Brace that takes moment from a link", sdssb("5.3.8.2"),
        "Its connection at the link is fully restrained, and an analysis supports the share given.";
    BRB_GRAVITY = "brb-gravity", "Gravity load", sdssb("5.4.1"),
        "No buckling-restrained brace is counted on to carry gravity load.";
    OTHER_CASING = "other-casing", "Casing of another kind", sdssb("5.4.3.1"),
        "The qualification tests had this kind of casing.";
    BRB_STABILITY = "brb-stability", "Stability of the assembly", sdssb("5.4.3.1"),
        "The core, its ends, the gussets and the members that hold them stay stable together up to the expected \
         deformation, and the core alone carries the axial force.";
    BRB_DEFORMATION = "brb-deformation", "Deformation less than the frame's", sdssb("5.4.4.1"),
        "An inelastic analysis at the displacement demand gives the deformation stated.";
    SPECIAL_PROVISIONS = "brb-special-provisions", "Tests in the special provisions", sdssb("5.4.4.1"),
        "The project's special provisions require these tests.";
    TEST_SIMILAR = "test-similar", "Specimens like the brace", sdssb("5.4.4.1"),
        "The specimens were nominally identical, had this brace's gusset details, and were as like it as AISC 341 K3 requires.";
    SUBASSEMBLAGE = "test-subassemblage", "Test of a subassemblage", sdssb("5.4.4.1"),
        "A further test, in which the ends were rotated as in a frame, was passed and is on record.";
    TEST_ACCEPTANCE = "test-acceptance", "Behavior in the test", sdssb("5.4.4.4"),
        "The whole loops are stable and repeatable, with no loss of force, rupture, instability or failure of a connection.";
    GIVEN_FORCE = "given-force", "Force from the engineer's analysis", sdssb("2.6.2"),
        "The forces given are those with the substructure at its overstrength, or the isolators at their greatest force.";
    SUPPORT_FORCE = "support-force", "Force on a support from the engineer's analysis", sdssb("2.6.2"),
        "The force given is the most that the design earthquake puts on this support, with no reduction for ductility.";
    TRUSS_DEMANDS = "truss-demands", "Superstructure that is not of girders", sdssb("2.6.2"),
        "Each of its members that carries the forces above is in `braces`, or has been checked separately for them.";
    FOUNDATIONS = "foundations", "Cap and foundation", sdssb("2.6.2"),
        "The foundation, and any concrete cap or abutment, resist the forces of this support's mechanism as SDC requires.";
    CONCRETE_PIER = "concrete-substructure", "Ductile concrete", sdssb("6.2.1"),
        "The columns or wall are designed and detailed as ductile members by SDC.";
    ELASTIC_SUBSTRUCTURE = "elastic-substructure", "Substructure's own inertia", sdssb("2.6.2"),
        "The substructure stays elastic under the force above together with its own inertia and second-order effects.";
    LONGITUDINAL_PERIOD = "longitudinal-period", "Magnification along the bridge", sdssb("3.1.3"),
        "The demand along the bridge has the whole magnification that the article requires for its period.";
    ABUTMENT_MOVEMENT = "abutment-movement", "Abutment that moves less than a pier", sdssb("6.8"),
        "The deck moves less along the bridge here than it does at the piers, though it has no joint between them.";
    UNMET_CONDITIONS = "unmet-conditions", "Ductile cross frames outside their conditions of use", sdssb("6.3.1"),
        "The project's criteria accept them here, and any effects of skew, curvature or unequal spacing are checked separately.";
    ISOLATOR_DESIGN = "isolator-design", "Design of the isolator", sdssb("6.4.2"),
        "It is designed and tested by the AASHTO Guide Specifications for Seismic Isolation Design, for the reactions of \
         its supports, and is free to move by its demand.";
    INTEGRAL_DETAILS = "integral-details", "Details of the connection", sdssb("6.5.1"),
        "The girders are composite, and the cap's bars, stiffeners and studs carry the column's moment into them.";
    COMPOSITE_STUDS = "composite-studs", "Composite strength", sdssb("6.5.2.3"),
        "The strength given is that of AASHTO 6.10 for the worse sense of moment, with the studs of 6.10.10.";
    INTEGRAL_COLUMNS = "integral-columns", "Columns under an integral cap", sdssb("6.5.3"),
        "The columns and their joints with the cap are designed and detailed by SDC to hinge in both directions.";
    DIAPHRAGM_DESIGN = "diaphragm-design", "Other loads on the diaphragm", sdssb("6.6"),
        "It reaches as near the bottom flanges as it can, and resists the permanent, live and wind loads.";
    RESTRAINER_DETAILS = "restrainer-details", "Details of the restrainers", sdssb("6.9.1"),
        "They are a second defense behind the seat, are placed symmetrically, and can be inspected, as SDC 7.2.6 requires.";
    KEY_DETAILS = "key-details", "Details of the key", sdssb("6.9.1"),
        "Its bars are developed on both sides of its base, it is squat enough not to fail in flexure, and any armor is anchored.";
    FUSE_KEYS = "fuse-keys", "Keys that may break", sdssb("6.9.1"),
        "Once the keys break, the seat has room across the bridge as well, and the analysis allows for the sliding.";
    KEY_SEAT = "key-seat", "What the key bears on", sdssb("6.10.1"),
        "The steel that strikes the key, and its connections, carry the force above to the girders.";
    CONTINUITY = "continuity-plates", "The member that runs through the joint", sdssb("7.2"),
        "Its flanges and web, with any continuity plates and the welds of any doublers, resist the forces above locally.";
    SPLICE_HOLES = "splice-holes", "Holes at the splice", sdssb("7.4"),
        "The member's net section at these holes resists its forces there, with the ductile components at their overstrength.";
    SPLICE_FLEXURE = "splice-flexure-separately", "Splice of a member that bends", sdssb("7.1"),
        "The splice also develops the member in flexure and shear.";
    SPLICE_REINFORCEMENT = "splice-reinforcement", "Reinforcement at the splice", sdssb("5.2.5.1"),
        "It is of a steel no weaker than the brace's, and is developed on each side of the holes.";
    ANCHOR_SHEAR = "anchor-rod-shear", "Rods in shear", sdssb("7.7"),
        "The rods bear on their plate without bending, and the concrete resists their shear without breaking out.";
    THROUGH_STEEL = "anchor-in-steel", "Bolts through steel", sdssb("7.7"),
        "The rods are bolted through steel, which develops them, and are not embedded in concrete.";
    BASE_PLATE = "base-plate", "Plate that the rods hold", sdssb("7.7"),
        "The plate, its welds and the concrete under it resist the forces above, with no prying on the rods.";
    OTHER_SOURCES = "other-sources", "Design by research or older practice", sdssb("2.3"),
        "The owner accepts the procedures of this package that are not those of SDSSB, as part of the project's \
         criteria.";
    DEVICE_LOAD_PATH = "device-load-path", "What lies beyond the component", sdssb("2.6.2"),
        "The deck's connectors, the cap, the bearings and the foundation, where this sheet does not work them, resist \
         its overstrength forces, with any uplift.";
    OTHER_DIRECTION = "other-direction", "Earthquake along the bridge", sdssb("4.1"),
        "Other components resist the earthquake along the bridge, and its movement there does not harm this one.";
    FUSE_MODEL = "fuse-model", "Model of the bent", fuses("3.2"),
        "The cap and footing fix the columns. My and the yield curvature are what an analysis of this section leaves \
         after any permanent moment. The columns' axial strain, the connections' flexibility and second-order effects \
         do not use up the margin on displacement. The braces stay elastic under wind, braking and temperature, and \
         the connections that are listed cover every end of them.";
    FUSE_SECTION = "fuse-section", "Yield point unlike the tube", fuses("3.2"),
        "My and the yield curvature are those of first yield, though they do not suit the tube's own stiffness, \
         plastic moment or yield strain.";
    PIN_PLATES = "pin-plates", "Plates at the pin", fuses("3.3.1.6"),
        "The pin in bending, the brace's ends, the gusset, and any plate with its welds resist this force, as the \
         brace's maker has shown.";
    LINE_STRENGTH = "line-strength", "Line strength of the shell", fuses("5.1"),
        "The line strength is from an analysis of this shell, and allows for its stress along the column where the \
         gusset is.";
    STUD_FIELD = "stud-field", "Studs as a group", fuses("5.2"),
        "The concrete is uncracked, the brace's axis passes through the center of the studs, their plate is stiff \
         enough to load them alike, and bars or distance keep the whole group from breaking out of an edge in shear.";
    PROVEN_DEVICE = "proven-device", "Device proven by tests", diaphragms("2"),
        "Cyclic tests have shown devices like this to keep their strength at the rotation above, and to reach no more \
         than the overstrength that is taken.";
    HIGH_DUCTILITY = "high-ductility", "Ductility of more than 4", diaphragms("2"),
        "Tests or analysis have shown the whole panel to have this ductility.";
    DUCTILE_WIND_PANEL = "ductile-wind-panel", "Last panel of the wind bracing", diaphragms("2"),
        "It is a ductile panel that yields with the diaphragms beside it, and the substructure's strength given here \
         leaves room for its force.";
    DECK_TRANSFER = "deck-transfer", "Load path from the deck to the panels", diaphragms("2"),
        "Studs or a strut carry the deck's force into the ends of the braces, and the deck holds those ends apart.";
    TRUSS_CONDITIONS = "truss-conditions", "Conditions for a deck truss", diaphragms("4"),
        "The span is simply supported, and its concrete deck is continuous and composite. Its chords and other lower \
         laterals resist the panels' overstrength, and every member takes the displacement limit without damage or \
         instability.";
    PANEL_BALANCE = "panel-balance", "Stiffness in proportion to strength", diaphragms("2"),
        "The two kinds of panel yield nearly enough together, though their stiffnesses are not in the ratio of their \
         strengths to within a fifth.";
    SHAPED_STIFFENERS = "shaped-stiffeners", "Stiffeners that are not flat bars", handbook("39.4.2"),
        "Their plates meet the limits of SDSSB 4.2 for a ductile member, and they do not trip.";
    PIER_AXIAL_FORCE = "pier-axial-force", "More axial force than in the tests", handbook("39.4.3"),
        "The displacement capacity allows for this axial force. The tested piers had 11% of their yield force at \
         most.";
    PIER_DIRECTIONS = "pier-directions", "Both directions of sway", sdc("2.1.2"),
        "The moments are those of the combination of directions that governs, with second-order effects and R times any \
         permanent moment about y. The displacements are those of the direction that governs.";
    PIER_INFILL = "pier-infill", "Pier filled with concrete", handbook("39.4.4"),
        "The corner welds resist the walls' buckling outward, the walls above the concrete resist the raised moment, \
         and the displacement capacity allows for the loss of ductility.";
    ELASTIC_FORCE = "elastic-force", "Elastic force on the bent", handbook("39.1.2"),
        "It is that of the earthquake for which the comparison is made, and the moments in the members' rows hold the \
         other direction and second-order effects.";
    DISSIPATING_STEEL = "dissipating-steel", "Steel of a ductile member", handbook("39.1.4"),
        "The steel can dissipate energy at the lowest temperature of service, where it stretches by 20% before it \
         breaks.";
    TOUGH_WELDS = "tough-welds", "Welds at the hinges", handbook("39.2.4"),
        "The groove welds at the column's ends are of notch-tough metal, and their backing is removed.";
    OVERSIZED_BRACES = "oversized-braces", "Braces that lean one way", handbook("39.3.1"),
        "The braces are so oversized that they stay essentially elastic.";
    BEAM_TWIST = "beam-twist", "Beam held against twist", handbook("39.3.2"),
        "Each end connection resists this force on the two flanges in opposite senses, and any lateral brace resists \
         it at each flange.";
    TESTED_LINK_JOINT = "tested-link-joint", "Link that ends at a column", handbook("39.3.2"),
        "Cyclic tests have shown the connection to reach the rotation above.";
    INDEPENDENT_CHECK = "independent-check", "Given result that is less safe than seiscalc's", sdssb("3.1.1"),
        "Each difference above is understood, and the given result is the right one.";
    ASSUMED_CURVE = "assumed-curve", "Steel with no curve of its own", sdssb("3.2.2"),
        "Each such ductile steel hardens, and reaches its strength, at no less strain than Grade 50 plate does.";
    STANDS_ALONE = "stands-alone", "Frame that sways on its own", sdssb("3.1.1"),
        "It responds in one mode with its own weight, and the rest of the bridge adds nothing to its displacement. Its \
         foundation, bearings and cross frames are rigid, or are in the period or stiffness that is given.";
    BRIDGE_MODEL = "bridge-model", "The model of the whole bridge", nchrp("C5.3.1"),
        "The assumptions above suit the bridge. Vertical motion, a nearby fault and movement of the soil do not matter, or \
         are allowed for separately.";
    LIGHT_SPANS = "light-spans", "Spans that weigh less than the supports carry", nchrp("C5.3.2"),
        "The weights in `spans` are those of the whole superstructure.";
        UNCOMPUTED_DEMANDS = "uncomputed-demands", "Demands that stay as given", sdssb("3.1.1"),
        "The demands that seiscalc does not find are right for this spectrum: those of box piers and of bents on the \
         handbook basis, and without `spans` the forces on supports and the displacements along the bridge.";
    RIGID_FOUNDATIONS = "rigid-foundations", "Foundations with no springs", nchrp("C5.3.4"),
        "Each foundation that has no stiffness in its row adds no more than 20% to its pier's displacement.";
    HIGH_DAMPING = "high-damping", "Damping above 5%", nchrp("C5.3.8"),
        "Tests, or abutments that mobilize their backfill, justify this damping in both directions.";
    SUITABLE_RECORDS = "suitable-records", "The records and the oscillator", nchrp("C5.4.4"),
        "The records, as scaled, represent the hazard and the site. The bent responds in one mode, with full loops that \
         neither pinch nor degrade, and its hardening allows for second-order effects.";
        WEAK_RECORDS = "weak-records", "Records that are weak beside the spectrum", nchrp("C5.4.4"),
        "The records are strong enough at this period, though they move the bent so much less than the spectrum does.";
    LIGHT_OSCILLATOR = "light-oscillator", "Oscillator that is lighter than its bent", nchrp("C5.4.4"),
        "This weight is all that sways with the bent.";
    FEW_RECORDS = "few-records", "Fewer than three ground motions", nchrp("C5.4.4"),
        "This row is one of a suite of at least three motions, or no design rests on it.";
}
