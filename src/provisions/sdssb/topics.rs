//! What a bridge must have for an article to apply to it.

use crate::catalog::Family;
use crate::model::{Basis, Bridge, Stock, Superstructure, System};
use crate::provisions::registry::Topic;

/// Whether the bridge has a bent or cross frame of this system.
fn has(bridge: &Bridge, system: System) -> bool {
    has_bent(bridge, system) || has_cross_frame(bridge, system)
}

fn has_gussets(bridge: &Bridge) -> bool {
    bridge.sdssb_bents().flat_map(|bent| bent.tiers.iter().flatten()).any(|panel| panel.brace.is_some())
        || bridge.deck.cross_frames.iter().any(|frame| frame.brace.is_some())
}

fn has_bent(bridge: &Bridge, system: System) -> bool {
    bridge.sdssb_bents().any(|bent| *bent.row.system == system)
}

fn has_cross_frame(bridge: &Bridge, system: System) -> bool {
    bridge.deck.cross_frames.iter().any(|frame| *frame.row.system == system)
}

fn has_ductile_bent(bridge: &Bridge) -> bool {
    bridge.sdssb_bents().any(|bent| *bent.row.system != System::Elastic)
}

fn has_ductile_frame(bridge: &Bridge) -> bool {
    bridge.deck.cross_frames.iter().any(|frame| frame.is_ductile())
}

fn has_ductile_steel(bridge: &Bridge) -> bool {
    has_ductile_bent(bridge) || has_ductile_frame(bridge)
}

fn has_girders(bridge: &Bridge) -> bool {
    bridge.project.is_whole_bridge() && bridge.project.superstructure.value == Some(Superstructure::Girders)
}

fn has_apex(bridge: &Bridge, system: System) -> bool {
    let mut bents = bridge.sdssb_bents().filter(|bent| *bent.row.system == system);
    bents.any(|bent| bent.tiers.iter().flatten().any(|panel| panel.layout().has_apex()))
        || bridge.deck.cross_frames.iter().any(|frame| *frame.row.system == system && frame.row.layout.has_apex())
}

fn has_links(bridge: &Bridge, family: Family) -> bool {
    let governed = bridge.links.iter().enumerate().filter(|(at, _)| bridge.basis_of_link(*at) == Basis::Sdssb);
    governed.into_iter().any(|(_, link)| link.member.stock.family() == family)
}

fn has_laced(bridge: &Bridge) -> bool {
    let braces = bridge.braces.iter().map(|brace| &brace.stock);
    let mut stocks = braces
        .chain(bridge.beams.iter().map(|beam| &beam.stock))
        .chain(bridge.columns.iter().map(|column| &column.stock));
    stocks.any(|stock| matches!(stock, Stock::Laced(_)))
}

fn has_ductile_substructure(bridge: &Bridge) -> bool {
    bridge.deck.supports.iter().any(|support| {
        !support.is_abutment()
            && !support.yields.across.shields_substructure()
            && support.bent.is_none_or(|bent| bridge.basis_of_bent(&bridge.bents[bent]) == Basis::Sdssb)
    })
}

macro_rules! topics {
    ($($name:ident = $words:literal, $table:literal, $applies:expr;)*) => {
        $(pub const $name: &Topic = &Topic { words: $words, applies: $applies, table: $table };)*
    };
}

topics! {
    ALL = "every bridge", "bents", |_| true;
    SWAYING = "bridges with a ductile frame or a concrete pier", "bents", |bridge| has_ductile_steel(bridge) || has_ductile_substructure(bridge);
    DUCTILE_STEEL = "bridges with a ductile steel frame", "panels", has_ductile_steel;
    FRAMES = "steel bents and cross frames", "panels", |bridge| bridge.sdssb_bents().next().is_some() || !bridge.deck.cross_frames.is_empty();
    HINGES = "moment frames and links", "columns", |bridge| has(bridge, System::Mf) || has(bridge, System::Ebf);
    PLASTIC_REGIONS = "ductile steel members", "panels", has_ductile_steel;
    MF = "moment frames", "columns", |bridge| has(bridge, System::Mf);
    MF_BEAMS = "moment frames", "beams", |bridge| has(bridge, System::Mf);
    CBF = "concentrically braced bents", "braces", |bridge| has(bridge, System::Cbf);
    CBF_COLUMNS = "concentrically braced bents", "columns", |bridge| has(bridge, System::Cbf);
    CBF_BEAMS = "concentrically braced bents", "beams", |bridge| has(bridge, System::Cbf);
    CBF_GUSSETS = "concentrically braced bents", "gussets", |bridge| has(bridge, System::Cbf);
    CBF_APEX = "concentrically braced bents with a V or an inverted V", "beams", |bridge| has_apex(bridge, System::Cbf);
    EBF = "eccentrically braced frames", "links", |bridge| has(bridge, System::Ebf);
    EBF_BRACES = "eccentrically braced frames", "braces", |bridge| has(bridge, System::Ebf);
    EBF_BEAMS = "eccentrically braced frames", "beams", |bridge| has(bridge, System::Ebf);
    EBF_COLUMNS = "eccentrically braced bents", "columns", |bridge| has_bent(bridge, System::Ebf);
    I_LINKS = "I-shaped links", "links", |bridge| has_links(bridge, Family::I);
    BOX_LINKS = "box links", "links", |bridge| has_links(bridge, Family::Box);
    BRB = "buckling-restrained braced frames", "brbs", |bridge| has(bridge, System::Brb);
    BRB_TESTS = "buckling-restrained braced frames", "brb_peaks", |bridge| has(bridge, System::Brb);
    BRB_APEX = "buckling-restrained braced frames with a V or an inverted V", "brbs", |bridge| has_apex(bridge, System::Brb);
    GUSSETS = "braced frames", "gussets", has_gussets;
    LACED = "laced and battened members", "laced_sections", has_laced;
    GIRDERS = "slab-on-girder bridges", "supports", has_girders;
    GIRDERS_ON_PIERS = "girder bridges whose piers yield", "supports", |bridge| has_girders(bridge) && has_ductile_substructure(bridge);
    DECF = "ductile end cross frames", "supports", has_ductile_frame;
    DECF_CBF = "concentric ductile end cross frames", "braces", |bridge| has_cross_frame(bridge, System::Decf);
    DECF_CHORDS = "concentric ductile end cross frames", "beams", |bridge| has_cross_frame(bridge, System::Decf);
    DECF_EBF = "eccentric ductile end cross frames", "links", |bridge| has_cross_frame(bridge, System::Ebf);
    ISOLATED = "isolated bridges", "isolators", |bridge| !bridge.deck.isolators.is_empty();
    INTEGRAL = "integral caps", "integral_caps", |bridge| bridge.deck.supports.iter().any(|support| support.is_integral());
    DIAPHRAGMS = "concrete end diaphragms", "end_diaphragms", |bridge| !bridge.deck.diaphragms.is_empty();
    BEARINGS = "bridges on bearings", "bearings", |bridge| !bridge.deck.bearings.is_empty();
    ANCHORED = "the whole bridge", "anchors", |bridge| bridge.project.is_whole_bridge();
}
