//! How the sources are read where they are garbled, ambiguous or silent. A package lists those that it relied on.

use crate::calc::Reading;
use crate::documents::{aashto, diaphragms, fuses, handbook, nchrp, sdc, sdssb};

macro_rules! readings {
    ($($name:ident = $place:expr, $reading:literal, $reason:literal;)*) => {
        $(pub const $name: &Reading = &Reading { place: $place, reading: $reading, reason: $reason };)*
        pub const ALL: &[&Reading] = &[$($name),*];
    };
}

readings! {
    PLATE_RATIOS = sdssb("Table 2.4-1"),
        "A section welded from plates takes the Ry and Rt of plate.",
        "The table goes by product, and has no row for built-up sections.";
    WEATHERING = sdssb("Table 2.4-1"),
        "Grade 50W takes the Ry and Rt of Grade 50, with its own tensile strength of 70 ksi.",
        "The article admits Grade 50W, but the table omits it.";
    OLD_STEELS = sdssb("2.4"),
        "Unless the project gives others, Fy and Fu are 33 and 60 ksi for A7, 32 and 58 for A373, and 50 and 65 for A572 Grade 50.",
        "The article does not list these steels. A7 from before the mid-1930s was weaker, and needs strengths of its own.";
    ENVELOPE = sdc("2.1.2"),
        "An earthquake case acts either way, so its largest magnitude is added. Each force is the worst over all the stations, \
         and the worst are taken to act together.",
        "A response spectrum gives no signs, nor forces that are concurrent.";
    WHOLE_WALL = sdssb("2.4"),
        "An A1085 tube has its whole nominal wall, with corners of outside radius twice the wall.",
        "Its standard allows no reduction, and the tabulated 0.93 would understate a brace's force.";
    BRACED_PLANE = aashto("4.6.2.5"),
        "The factor for a truss member's ends is used for every mode of buckling that has no factor of its own.",
        "The article gives it for the braced plane, and the schedule does not say which axis that is.";
    BOX_BRACE = sdssb("Table 4.2-3"),
        "Every wall of a rectangular tube or box used as a brace is held to 0.55 √(E/Fy).",
        "Note [a] gives that limit for flanges, and either wall can be the flange when the brace buckles.";
    CHANNEL_WEB = sdssb("Table 4.2-3"),
        "The web of a channel is limited as that of an I.",
        "The table has no row for it, and both are supported along two edges.";
    H_PILE = sdssb("Table 4.2-3"),
        "The web of an HP shape used as a brace is held to 0.94 √(E/Fy).",
        "Notes [b] and [d] both apply, and this is the lower.";
    FLANGE_STRESS = sdssb("Table 4.2-1"),
        "In note [b], FL is Fy Sxt/Sxc, from 0.5 Fy up to 0.7 Fy.",
        "With the further 0.7 that the note shows, the formula would never exceed its own floor. This form is the stricter.";
    BEAM_SLENDERNESS = sdssb("Table 4.3-1"),
        "A beam meets the limit for flexural members and, as a strut, the limit for braces.",
        "The table has no row for a horizontal member in compression.";
    WHOLE_MEMBER = sdssb("4.8"),
        "The limits between connectors, here and in 5.2.5.5, take the member's slenderness before it is modified for them.",
        "Appendix E uses the same words for the unmodified section. A modified value would let a wider spacing raise its own limit.";
    SLENDER_STRESS = aashto("6.9.4.2.2"),
        "Effective widths are found at the stress Qs Fye.",
        "That is the rule as recalled. AISC 360 uses the lower critical stress, which gives more strength.";
    PINNED_FRAME = sdssb("5.2.2.1"),
        "The bent is pin-jointed, and all its tiers reach their overstrength together. A beam carries an unbalanced \
         force to the two nearest columns. Any difference between the shears of two tiers is a load at the level between them.",
        "The article fixes the brace forces, but not the model. Column moments from frame action are inputs.";
    LOAD_ENTRY = sdssb("5.2.2.1"),
        "Lateral load may enter a level anywhere. Each beam takes the worse of all of it entering to its left or to its \
         right. A beam at the base may pass all of its load to either end.",
        "The article does not place the load, and any other placing lies between those two.";
    OVERTURNING = sdssb("5.2.2.1"),
        "The overturning of a load above the cap goes to the columns in proportion to their distance from their center. \
         Any bending that it causes in the cap belongs in the cap's given moment and shear.",
        "The article does not place the load, and the positions of the girders are not inputs.";
    BEAM_STRENGTH = sdssb("5.2.2.2"),
        "As a demand on its connections, a beam's flexural strength is Fye Zx. It acts at both ends, giving a shear of twice \
         that over the span. The whole force of the bay's braces at the joint is added to the beam's shear and axial force. \
         The same shear stands for the beam's design strength in 7.1.",
        "A strength reduced for buckling is a lower bound, and would understate the demand.";
    TENSION_SHARE = sdssb("5.2.3"),
        "A tier's shear is shared among its braces by their elastic stiffness.",
        "The article does not say at what stage. Shared by strength, it would forbid symmetrical slender bracing, which 4.3 allows.";
    TWO_TIER_X = sdssb("5.2.4"),
        "A beam that is met by a V above and an inverted V below is also bent by the unbalanced force of either alone. \
         The columns take the two together.",
        "The tiers of a bent need not buckle together, so one pair may give the other no relief. The tier that has not \
         buckled then carries less than its overstrength.";
    ROUND_FLANGE = sdssb("5.2.4"),
        "Half the area of a round beam serves as its flange.",
        "The article assumes a flanged section.";
    CROSSING = sdssb("5.2.5.6"),
        "Each half of a diagonal that is attached at a crossing has plastic regions of its own.",
        "Each half buckles separately, and the commentary expects hinges at the quarter points.";
    CRITICAL_FLEXURE = sdssb("5.2.2.3"),
        "A connection takes the brace's overstrength moment about the axis of buckling only. For a single angle that is \
         out of the gusset's plane, with the larger plastic modulus.",
        "A brace hinges about the axis about which it buckles. C7.3 speaks of that axis.";
    YIELD_FIRST = sdssb("Eq. 7.5.3-1"),
        "A gusset fails if its factored fracture or block shear strength is less than its yield strength, whatever the demand.",
        "C7.5.3 says that yielding is to govern.";
    STIFFENED_EDGE = sdssb("7.5.2"),
        "A stiffened edge meets the rules for its stiffener in place of the limits on an unsupported edge. The stiffener \
         is taken as centered on the plate.",
        "The article offers stiffening as the remedy. A centered bar has the least moment of inertia.";
    STIFFENER = sdssb("Eq. 7.5.2-2"),
        "The stiffener needs the larger of the two values, or 9.2 t⁴ alone where b/t is 12 or less.",
        "The root is imaginary below 12.";
    EDGE_FORCES = sdssb("7.5.7"),
        "The sections checked are the plate's connected edges, and at an apex its middle. At a corner, both edges start at the corner and share the \
         force by the uniform force method, with any moment on the horizontal edge. In compression an edge takes the \
         buckling stress of the Whitmore section.",
        "The article names neither the sections nor the method. This distribution is in equilibrium.";
    NET_SHEAR = sdssb("Eq. 7.5.6-1"),
        "The second term is 0.58 φu Fue Avn.",
        "Without a stress it is not a force.";
    FASTENER_STRENGTH = sdssb("7.6"),
        "Bolts, studs and weld metal are taken at their specified strengths.",
        "Table 2.4-1 gives no Rt for them.";
    ONE_DUCTILITY = sdssb("Eq. 3.1.3-1"),
        "μD and μDL are one quantity.",
        "Only one is defined, and the formula gives 1 at T* only if they are the same.";
    COLUMN_WEB = sdssb("Table 4.2-3"),
        "The limit of row 12 is 2.59 √(E/Fy) (1 − 0.43 Ca), held between 1.49 and 2.45 √(E/Fy).",
        "The inequalities cannot hold as they are printed. The line meets 2.45 at Ca = 0.125.";
    BOX_WEB = sdssb("Table 4.2-3"),
        "The web of a ductile built-up box meets row 10, or row 13 if the engineer confirms that it never acts as a flange.",
        "Both rows name it.";
    STIFFENED_WALL = sdssb("Table 4.2-3"),
        "In row 14, b is the width between stiffeners. k is not raised to 1. A stiffener meets row 3 as a member \
         in compression, and counts in the section. AASHTO's strengths take a plain wall that buckles at the same stress.",
        "That b is AASHTO's. Raising k would credit weak stiffeners with more than a plain wall has.";
    WEB_DISTORTION = sdssb("Eq. 4.6-6"),
        "E is to the first power. A web that is no stiffer than the whole system fails.",
        "With E² it is not a stiffness, and Eq. 4.6-4 turns negative.";
    BRACED_POINTS = sdssb("Eq. 4.6-5"),
        "n counts no more braces than there are unbraced lengths in the member.",
        "Braces that are gathered beside a hinge do not share the work along the member.";
    FRAME_DUCTILITY = sdssb("Table 2.5-1"),
        "The limit on displacement ductility is for a frame as a whole. Its members are held by strain and rotation.",
        "3.1.3 itself takes a member's ductility as 6, which is above the limit.";
    CANTILEVERS = sdssb("Table 2.1-1"),
        "Columns that are cantilevers along the bridge stay elastic that way, and share the force equally. Its whole \
         moment acts with the forces in the plane of the bent, but for the moment of a hinge.",
        "The specification has no rules for a column that hinges about both axes.";
    SWAYING_CANTILEVERS = sdssb("3.2.3"),
        "The moments of cantilever columns are magnified for sway, with the support's dead load on them all and each as \
         flexible as the most flexible. What the earthquake adds to one column's axial force, it takes from another's.",
        "The force along the bridge gives only a first-order moment.";
    DISPLACED_WEIGHT = sdssb("3.2.3"),
        "A steel bent under isolators also resists the moment of the dead load through their whole displacement.",
        "Where the deck bears after it has moved depends on the kind of isolator.";
    COVER_PLATES = sdssb("4.1"),
        "Cover plates at the end of a ductile column are part of its connection, and not a transition.",
        "7.1 requires them to be stronger than a ratio of 1.5 would usually allow.";
    LEAST_COMPRESSION = sdssb("5.1.3"),
        "A column's plastic moment is that of Appendix C at its least compression, which is none unless the row gives one.",
        "The moment is a demand on other members, and the greatest compression would understate it.";
    FLANGE_AREA = sdssb("Eq. 5.1.4.2-3"),
        "Af is the area of one flange.",
        "The article does not say. This gives the larger plastic moment and the longer plastic region.";
    SWAY_MECHANISM = sdssb("5.1.2"),
        "Every column hinges at its top, and at its bottom too unless that is pinned. The beams at a joint share its moment \
         by their stiffness I/L. The greatest moment from permanent loads is added, wherever it acts.",
        "The article fixes the columns' moments, but not the model.";
    TWO_WEBS = sdssb("5.3.3"),
        "A box link's shear strength is that of both its webs.",
        "The formula is written for one.";
    LINK_MOMENT = sdssb("5.3.2"),
        "A link has equal end moments. For the axial force in a brace, the beam outside it takes the whole moment. A \
         column takes the whole moment of a link that ends at it.",
        "The article fixes only the shear. These give the greatest forces.";
    PROPPED_BEAM = sdssb("5.3.2"),
        "A protected brace also holds up its beam's uniform load: to the middle of the spans beside it in an EBF, and \
         as the middle support of a continuous beam in an inverted V. That load gives no relief in tension.",
        "The article names only the link's force, but the brace must stay elastic with both.";
    LINK_SHEAR = sdssb("5.3.4.4"),
        "Vu is at most Vp, which it is if blank. A force of exactly 0.15 Py does not limit the length.",
        "A link cannot carry the shear of an elastic analysis, which would relax the limit.";
    ONE_TIER_DRIFTS = sdssb("C5.3.3"),
        "All of a frame's displacement is taken to be in the tier of each link or buckling-restrained brace in turn.",
        "One tier may yield before the others.";
    STIFFENER_SPACING = sdssb("Eq. 5.3.4.5-1"),
        "θp is the link's rotation, held between 0.02 and 0.08 rad, and d is the link's overall depth.",
        "That gives 52 tw − d/5 and 30 tw − d/5, as in the provisions from which the article comes.";
    FAR_FAULT_SEQUENCE = sdssb("5.4.4.2"),
        "Sequence 1 has two cycles each at the yield deformation and at 0.5, 1, 1.5 and 2 Δbm, and then more at 1.5 Δbm.",
        "That is AISC 341-10 K3 as recalled. Its text was not at hand.";
    TEST_PEAKS = sdssb("5.4.4"),
        "A rate may fall 2% short, and a peak by 2% of its target or of half its travel. Two specimens are equal and opposite \
         if no two peaks differ by more than 5% of the greatest. Inelastic travel is the whole less the elastic part at \
         the measured forces. After an excursion of 8 yield deformations, the force must be 80% of the yield force and of \
         a like peak just before.",
        "The article gives no tolerances, and does not say how the travel is summed. 2.5 ends a capacity at 80%.";
    TESTED_STRAIN = sdssb("5.4.4.1"),
        "A test qualifies a core strain: that at its Δbm for sequence 1, and 3.5% for sequence 2. The core also meets the \
         strain limit of a diagonal brace.",
        "The specimens need not be as long as the brace, and each reaches 3.5% in both senses.";
    UNBALANCED_PAIRS = sdssb("5.4.5"),
        "In each unbalanced case the stronger brace is at its adjusted strength, and the other falls short of it by the \
         greatest difference between the two specimens at any peak.",
        "The greatest difference and the greatest force need not come at one peak, so both are taken.";
    GIRDER_SWAY = sdssb("6.3.1"),
        "The stiffened girders sway with a ductile frame. Their elastic force adds to the frame's, and they must not hinge.",
        "They are capacity-protected, and D.3 warns that their fixity adds strength.";
    FRAME_CAPACITY = sdssb("6.3.2"),
        "The bearings and substructure add their sway under the frames' expected strength, not their overstrength. The frame \
         takes the rest of the demand, and at least its elastic share.",
        "The article names both forces. The lower gives the lesser capacity.";
    CHORD_FORCES = sdssb("6.3.4.2"),
        "A top chord takes the horizontal force of one brace, in either sense. A bottom chord takes the force of every \
         bay. If the load leaves at every girder, it takes that of its own bay, or what collects at one key.",
        "The article gives no force for the bottom chord.";
    BRACE_SHEAR = sdssb("6.3.4.2"),
        "A brace's overstrength shear is that of hinges at its ends and middle, over 70% of its length between supports.",
        "The article does not define it, and the clear length is not always an input.";
    INTEGRAL_MOMENT = sdssb("6.5.2.2"),
        "The girders that are counted share the column's moment equally. It bends each span in double curvature, and half \
         of it twists the cap on each side.",
        "The article fixes the moment, but not the model.";
    DIAPHRAGM_SPAN = sdssb("6.6"),
        "The whole passive pressure acts. The diaphragm spans between girders, with the greatest moment, shear and reaction of any \
         continuous beam, and the studs alone hold each girder.",
        "The article names the actions, but gives no formulas.";
    HANGING_CHORD = sdssb("6.7"),
        "The two rows of studs beside the apex carry all of the braces' unbalanced force.",
        "A top chord of angles is too flexible to spread it.";
    RESTRAINERS = sdssb("6.9.1"),
        "A restrainer stays slack in service, reaches its strength with 4 in. of seat left, and is anchored for Ω times that.",
        "SDC 7.2.6 gives no formula, and calls restrainers a second defense against unseating.";
    ARMOR = sdssb("6.9.1"),
        "Armor spreads a line load as far as it can carry the concrete's bearing stress as a plastic cantilever.",
        "The article asks only that it be thick enough.";
    KEY_ON_STEEL = sdssb("6.9.2"),
        "A key's connection to steel resists 1.25 times its strength.",
        "The article takes that factor for its embedment, and gives none for a connection.";
    REACTIONS = sdssb("6.10.1"),
        "The two outer bearings of each braced bay take its share of the overturning as a couple.",
        "That loads the outer girders at least as much as a rigid deck would.";
    ISOLATOR_MOMENT = sdssb("6.4.3"),
        "An isolator's anchors take its greatest force in both directions at once, and across the bridge the moment \
         of its greatest reaction through its whole displacement.",
        "The direction of the movement is not known, and a sliding isolator may put all of that moment on one plate.";
    KEY_CONCRETE = sdc("7.8.4"),
        "The limit on a fuse's base takes the specified strength of the concrete.",
        "The expected strength is the greater, and its definition was not at hand.";
    KEY_BARS = sdssb("6.10.3"),
        "The bars of a key count at 68 ksi.",
        "The article calls for their expected strength, though AASHTO 5.8.4 stops at 60 ksi.";
    PROTECTED_CONNECTION = sdssb("7.1"),
        "A protected brace or chord is connected for its design strengths, or for its forces if they are greater.",
        "5.3.2 asks only for the forces, but this article asks for the strength.";
    SPLICE_PARTS = sdssb("7.1"),
        "Each flange or web of the lighter piece is developed by its own plates, for its whole yield force and, where it bends \
         in its plane, for its shear with the greater of its plastic moment and the moment of that shear.",
        "That develops the section under any of its forces.";
    GROOVE_WELDS = sdssb("7.2"),
        "A complete penetration weld has the strength of the base metal, up to 0.9 Fexx. It cannot develop a ductile \
         member's overstrength without cover plates.",
        "AASHTO rates it as the base metal, and 7.1 asks for more than that.";
    PANEL_ZONE = sdssb("Eq. 7.2-1"),
        "The strength takes Fy, as printed. The shear is the joint's moment over the distance between the column's \
         flanges, with no relief from the beams' shear. An inner joint of a braced bent has twice one beam's moment.",
        "Fy is the lower value, and the article does not give the demand.";
    PRYING = sdssb("7.6"),
        "Prying is that of AASHTO, with the edge at most 1.25 times as far from the bolt as the toe. The plate bends over \
         at most twice that distance for each bolt.",
        "The commentary allows the AISC Manual, whose limits these are as recalled.";
    ANCHOR_MOMENT = sdssb("7.7"),
        "A moment is a couple between the outer rows of rods, less half of the least compression.",
        "The size of the plate is not an input, and this arm is the shorter.";
    BREAKOUT = sdssb("7.7"),
        "The stress acts on the projection of 45° cones, which stop at the edges and count a spacing only up to the \
         embedment. The concrete must outlast every rod at its expected strength.",
        "The article does not give the surface. This one is that of the cones, but for the scallops between them.";
    LACING = sdssb("B.2.1"),
        "βm and βt are the least term over the strength beside it, and at most 1. A panel has two bars in each face, of \
         which a section cuts one in single lacing. A bar buckles over its length, or 70% of it where bars cross.",
        "The fractions are garbled in the copy at hand, and the appendix gives no length factor.";
    LACED_FLEXURE = aashto("6.12.2.2.2"),
        "A laced member bends as a box with the properties of SDSSB Appendix B, at a stress of at most Q Fye.",
        "AASHTO has no article for it.";
    LACED_BRACE = sdssb("5.2.5.5"),
        "Lacing and battens are connectors, so those in the middle quarter of a ductile brace fail.",
        "The article makes no exception for them.";
    ORBISON = sdssb("Eq. C-4"),
        "The fourth term has p², and the fifth p⁶. The result is printed for comparison, and decides nothing.",
        "As transcribed, the surface is up to 15% from the exact one of a wide flange.";
    COMPOUND = sdssb("Eq. E-1"),
        "β² is (1 + α²) / (1 + α²/(1 + X)), where X is the fraction of Eq. E-2, which serves where α is more than 2.",
        "The first equation is garbled in the copy at hand, and must reduce to the second.";
    YIELD_DISPLACEMENT = fuses("Eq. 3-1"),
        "The right side is divided by 3.",
        "Only then is it the sway of a column in double curvature, and Appendix B gets its 0.71 in. so.";
    TUBE_ANGLE = fuses("Eq. 7.6.2-8"),
        "The concrete's term has 0.25, where Appendix B has 0.2.",
        "Only then do the forces on the section balance.";
    TUBE_INERTIA = fuses("App. B"),
        "The concrete's moment of inertia is that of the inside diameter.",
        "The report takes the outside one, which counts the shell twice.";
    TUBE_INTERACTION = fuses("Eq. 7.6.1-1"),
        "B is worked from the squash load, not from the buckling strength.",
        "They are alike in the report's stocky columns. In a slender one B would fall to nothing.";
    TUBE_SHEAR = fuses("App. B"),
        "The exponents of D/t are 5/4 and 3/2. The larger of the two stresses counts, up to 0.6 Fy.",
        "They give the stresses that the report prints, and are those of AISC 360.";
    BRACED_BAYS = fuses("Eq. 3-12"),
        "Its 4 is the number of braced bays in one direction: half the columns.",
        "The example has eight columns in four pairs.";
    MAGNIFIED_FUSE = fuses("3.2"),
        "A brace is sized as the report does. The displacement is then magnified by SDSSB 3.1.3, for a local \
         ductility of 6 or μD if that is more, and may not exceed the columns' yield displacement.",
        "The report's own time histories pass its target by half. So a brace that is only as stiff as it sizes fails \
         at a short period.";
    PROVIDED_FUSE = fuses("3.2"),
        "A brace that is provided has its own axial stiffness and yield force. Its forces are the greater of the \
         report's and those of SDSSB 5.4.2.",
        "The report takes all but the core as rigid, which overstates the stiffness of a brace with a short core.";
    STRENGTH_RATIO = fuses("2.1.2"),
        "η is Ve/Vys, and its range is that in which the fuses yield and the frame does not. The ratio of 4.2, to the \
         ground motion, is printed too if the project has a PGA.",
        "The report uses both ratios, and gives figures for the ranges of α and μD only.";
    FUSE_STATICS = fuses("3.3.1.4"),
        "Columns are at their yield moment and the clear spacing apart, as in Appendix B, with the worse sense of \
         sway and the worse of their share of the dead load and their rows of DC and DW. A chevron's unbalanced force \
         and the moment of a brace's offset are added. A box pier takes the same statics. The report's resistance \
         factors and specified strengths decide.",
        "The report leaves out those two effects, and takes a box pier's forces from a frame analysis. Its strengths \
         are less than those of SDSSB 2.6.4.";
    LOAD_FACTORS = fuses("3.3.2"),
        "Where permanent load relieves the axial force, its factors are 0.9 and 0.65. Moments and shears add whatever \
         their signs.",
        "The report gives only the greater factors of AASHTO.";
    SHELL_SHEAR = fuses("5.1"),
        "The line strength falls in proportion to the yield strength that the shear leaves.",
        "The report works that out, finds it about 2%, and neglects it.";
    FUSE_STUDS = fuses("5.2"),
        "The length that bears in ACI's shear is at most eight diameters. PCI's edge distance is to the power 1.33, \
         and its factor for spacing is at most 1. Concrete counts up to 10 ksi, and has no further factor for an \
         earthquake.",
        "The report passes ACI's limit, and substitutes 0.75 for its own exponent. The forces are those of the \
         brace's overstrength.";
    ROD_GROUP = fuses("App. D"),
        "The report's breakouts are printed, and then reduced for an embedment past 25 in., for near edges and for \
         shallow concrete. The rods' shear stress has a resistance factor of 0.75. A brace in compression is checked \
         for its shear alone.",
        "The report's areas hold only in concrete as deep as 1.5 times the edge distance, and it leaves out that \
         factor and that case.";
    DEVICE_FORCE = diaphragms("Eq. 8"),
        "Vd = (Vinel − ng Vg)/nd. A girder's Vg is its force at the target drift, up to that of its plastic hinges.",
        "The equation is lost from the text, and follows from the forces that it defines. A girder that stays elastic \
         gives no more.";
    SPAN_MODEL = diaphragms("Eq. 1"),
        "The span is rigid between two like ends, each in series with its substructure. Its displacement is magnified \
         by SDSSB 3.1.3, and all that the yield force does not put in the substructure is the panels' drift.",
        "That is the model behind the equation. The paper does not say how the drift is found.";
    PANEL_HEIGHT = diaphragms("3(7)"),
        "H is the height between the panel's work points, and the 2% is of the girder's. Eq. 19 takes the device's strength \
         for Vd.",
        "The statics rest on the work points, and the beam turns under the force that the device has.";
    SHEAR_AREA = diaphragms("3(5)"),
        "A link's area in shear is its whole depth times its web.",
        "Eq. 11 takes the same.";
    DEVICE_SIZING = diaphragms("3(7)"),
        "Trials start from the lightest device. Each next is the lightest with the strength that the last called for: \
         Vd, or more if the ductility needs it.",
        "The paper says to repeat the steps, but not from what. With SDSSB 3.1.3, Vd alone is too little at a short \
         period.";
    DEVICE_OVERSTRENGTH = diaphragms("3(4)"),
        "The 1.5 is on the device's strength where that is more than Vd, and the result is no less than the \
         overstrength of SDSSB.",
        "A device delivers what it has, not what was asked of it.";
    PANEL_MEMBERS = diaphragms("3(4)"),
        "The braces, beam and link are also worked as those of an EBF by SDSSB 5.3. The beam takes the whole lateral \
         force along it, and an EBF's link half.",
        "One bearing may take all of a panel's force.";
    UPRIGHT_LINK = sdssb("5.3.4.3"),
        "A link that stands on a beam has the strength and limits of one twice as long.",
        "It bends in single curvature.";
    UNSUPPORTED_LENGTH = diaphragms("3(8)"),
        "The limit is 200 bf/√Fy, with Fy in MPa.",
        "Without the root it would be less than the flange's width.";
    LOWER_PANEL = diaphragms("Eq. 25"),
        "Scr multiplies the whole numerator. m is (k + 1)/2 rounded down, and the series is summed in closed form.",
        "Otherwise the dimensions disagree.";
    PANEL_SHARES = diaphragms("Eq. 30"),
        "The limits are as printed. The total strength is shared in the ratio of VLE to VES, so that the four panels \
         add up to it.",
        "As printed the 1.5 acts twice, and the shares do not add up.";
    PERIOD_LIMITS = diaphragms("4.1(7)"),
        "The ductility demand is Rd Sa/PSa, and the displacement is Rd times the spectrum's, with Rd of SDSSB 3.1.3.",
        "The paper reads both limits off an inelastic spectrum that it does not give.";
    LOWER_STIFFNESS = diaphragms("Eq. 38"),
        "The denominator is K* − KLS.",
        "That is Eq. 22 solved for KLE.";
    PANEL_FLEXIBILITY = diaphragms("Eq. 40"),
        "Its second term is that of Eq. 41.",
        "A bracket is lost.";
    STIFFENER_RIGIDITY = handbook("39.4.2"),
        "Eq. 39.18 takes 10.92, and Eq. 39.31 keeps its 11. The strength of Eq. 39.15 is called Fcr. A required \
         rigidity is not less than zero. It never falls as the transverse stiffeners weaken or move apart. Less than \
         twice that rigidity fails.",
        "The first is the exact value. Eq. 39.20 and 39.26 hold only up to their peak. Tested piers with less than \
         twice lost their strength, so R does not hold for them.";
    STRESS_GRADIENT = handbook("Eq. 39.28"),
        "At the hinge no gradient is counted. Elsewhere the relief is from 1 to φ, and no more than 0.65 (φ/n)² + \
         0.13 (φ/n) + 1.",
        "The equation gives 0 where the text gives 1. The Japanese rule, as we recall it, allows far less than a \
         factor of 2.";
    BOX_SECTION = handbook("39.4.3"),
        "R is the 3 of a single column. The stiffeners count in the area and the overstrength, but not in the \
         stiffness that gives the stress.",
        "The tests suggest 3.5, but Table 39.1 gives less.";
    R_FACTOR = handbook("39.1.2"),
        "Braces share the design force by their stiffness. Links and columns take it as a share of their mechanism. \
         Only MF, CBF and EBF bents change with the basis, and K or tension-only bracing fails.",
        "There is no elastic model of the bent. The chapter has no rules for other components or for those layouts.";
    SPECIFIED_STRENGTHS = handbook("39.1.5"),
        "Resistances are worked by AASHTO's formulas with the specified Fy and Fu, even where a line calls them \
         expected. Ry is that of SDSSB Table 2.4-1.",
        "The chapter gives demands and limits, but no formulas for members. Its two values of Ry are in that table.";
    OLDER_PLATES = handbook("Table 39.2"),
        "The first range for a web is up to 0.125. Angles and stems take the limits of flanges, and welded boxes \
         those of HSS. Not slender means the λr of SDSSB for compression.",
        "The table prints both ranges alike, and has no other rows.";
    OLDER_BRACES = handbook("39.3.1"),
        "A connection develops the brace, with no relief for what the system can deliver and no exception in flexure. \
         Columns and the beams' axial forces take the braces at 1.1 Ry.",
        "The reliefs need an analysis of their own.";
    OLDER_COLUMNS = handbook("39.2.2"),
        "Puc is the least compression that the row counts on. The hinge is at the end of the clear height, and the \
         beams' moments are not projected to the column's axis. A column resists the shear of its hinges, and meets \
         the limits on axial force and on its web with the force of the mechanism. The 125% is on the moment of its \
         shear too.",
        "Each errs on the safe side. The column does hinge, whatever R is.";
    OLDER_CONNECTIONS = handbook("39.3.1"),
        "Plates, bolts and welds are worked by the formulas of SDSSB chapter 7, with specified strengths and the \
         resistance factors of 1993. The brace of an EBF is connected for Ry Fy Ag. A splice for which the chapter \
         has no rule develops Ry Fy in a member that yields, and otherwise the design strength. A column's splice is \
         placed in the height of its tier.",
        "The chapter names the limit states, but gives no formulas.";
    FIRST_YIELD = sdssb("2.5"),
        "In the pushover, Δy is where a ductile member first yields at a fiber, in shear or in a core, or comes within 1% of \
         its buckling strength.",
        "The article says “the onset of the first hinge”. The earliest reading gives the greatest ductility demand.";
    PUSHED_LIMITS = sdssb("Table 2.5-1"),
        "The rotation ductility of 8 is for columns. A link has the limit of 5.3.3 in its place. A bent with fuses has no \
         limit on its displacement ductility.",
        "The table defines yield rotation by the extreme fiber, which a link in shear does not yield. Fuses are meant to \
         yield at a tenth of the columns' displacement.";
    EXPECTED_PUSHOVER = sdssb("3.2.2"),
        "The pushover takes the expected curve of Appendix A, and members have their tributary permanent loads.",
        "NCHRP C5.4.3 takes nominal strengths, but SDSSB governs.";
    SLENDER_FIBERS = sdssb("3.1.2"),
        "The fibers of a slender element take Q times the stress in compression, and keep their stiffness.",
        "The article reduces the area, and the element is whole until it buckles.";
    DOMINANT_PERIOD = sdssb("3.1.3"),
        "A computed displacement is magnified at the period of the mode that adds most to it. Where anything yields in a \
         direction, the elastic forces there are magnified too.",
        "A bridge has a fundamental period in each direction and each frame. What stays elastic must follow the deck.";
    REGULAR_BRIDGE = nchrp("C5.1.2"),
        "A regular bridge is one frame that meets the limits of AASHTO 4.7.4.3.1 on spans and piers, and those of C5.3.1 on \
         skew and curve.",
        "The commentary refers to tables that are not part of it.";
    FRAME_PERIODS = nchrp("C5.3.1"),
        "Adjacent frames fail if their periods, with the joints open, are not within a ratio of 0.7.",
        "Below that ratio the commentary expects impact, which a linear model does not find.";
    SEVERAL_PIERS = nchrp("C5.4.1"),
        "Each pier is elastic and then plastic. The bridge's damping is the mean of theirs, weighted by force, and at most 30%. \
         Concrete has η = 0.35.",
        "The equations are for one elastic-plastic spring. C5.4.2.3 stops at 30%, and 0.35 is the low end of its range.";
    ISOLATOR_DAMPING = nchrp("C5.4.1.2"),
        "The damping of an isolated bridge is that of its isolators' loops alone, from 2% to 30%, with the divisor of Eq. C5.4.1-4.",
        "The table of divisors is not part of the commentary.";
    ISOLATED_MODES = nchrp("C5.4.1.2"),
        "In a model of an isolated bridge, modes longer than 0.8 of the effective period have the isolators' damping.",
        "The commentary does not say which modes are theirs. This is the usual rule.";
    SUITE = nchrp("C5.4.4"),
        "The demand is the mean peak of seven or more ground motions, and otherwise the greatest. Records of one \
         earthquake and station are one motion, with the greater of their peaks.",
        "The commentary calls for a suite by an article that is not part of it. This is the usual rule.";
}
