//! The documents that are cited, one edition each, and a function that cites each: `sdssb("Eq. 2.4-1")`.

use crate::calc::{Cite, Document};

pub const SDSSB: &Document = &Document {
    name: "SDSSB",
    edition: "2nd",
    title: "Caltrans Seismic Design Specifications for Steel Bridges, 2nd edition, 2016",
    is_replaceable: false,
};

pub const fn sdssb(part: &'static str) -> Cite {
    SDSSB.cite(part)
}

pub const AASHTO_6: &Document = &Document {
    name: "AASHTO",
    edition: "6th",
    title: "AASHTO LRFD Bridge Design Specifications, 6th edition, 2012, without the California Amendments",
    is_replaceable: true,
};

pub const fn aashto(part: &'static str) -> Cite {
    AASHTO_6.cite(part)
}

pub const SDC_1_7: &Document = &Document {
    name: "SDC",
    edition: "1.7",
    title: "Caltrans Seismic Design Criteria, version 1.7, 2013",
    is_replaceable: true,
};

pub const fn sdc(part: &'static str) -> Cite {
    SDC_1_7.cite(part)
}

pub const AISC: &Document = &Document {
    name: "AISC",
    edition: "2010",
    title: "AISC Shapes Database, version 15.0, and the Specification (360) and Seismic Provisions (341) for \
            structural steel buildings, 2010",
    is_replaceable: false,
};

pub const fn aisc(part: &'static str) -> Cite {
    AISC.cite(part)
}

pub const ACI: &Document = &Document {
    name: "ACI",
    edition: "318-14",
    title: "ACI 318-14, Building Code Requirements for Structural Concrete",
    is_replaceable: false,
};

pub const fn aci(part: &'static str) -> Cite {
    ACI.cite(part)
}

pub const FUSES: &Document = &Document {
    name: "Fuses",
    edition: "2013",
    title: "Wei and Bruneau, Caltrans report CA13-2296 on buckling-restrained braces as structural fuses, 2013",
    is_replaceable: false,
};

pub const fn fuses(part: &'static str) -> Cite {
    FUSES.cite(part)
}

pub const DIAPHRAGMS: &Document = &Document {
    name: "Diaphragms",
    edition: "2002",
    title: "Bruneau, Sarraf, Zahrai and Alfawakhiri, on ductile bridge diaphragms, Journal of Constructional Steel Research 58, 2002",
    is_replaceable: false,
};

pub const fn diaphragms(part: &'static str) -> Cite {
    DIAPHRAGMS.cite(part)
}

pub const HANDBOOK: &Document = &Document {
    name: "Handbook",
    edition: "2000",
    title: "Uang, Tsai and Bruneau, “Seismic Design of Steel Bridges”, Bridge Engineering Handbook, chapter 39, 2000",
    is_replaceable: false,
};

pub const fn handbook(part: &'static str) -> Cite {
    HANDBOOK.cite(part)
}

pub const NCHRP: &Document = &Document {
    name: "NCHRP",
    edition: "2001",
    title: "NCHRP Project 12-49, commentary on Section 5, Analysis Requirements, 2001",
    is_replaceable: false,
};

pub const fn nchrp(part: &'static str) -> Cite {
    NCHRP.cite(part)
}
