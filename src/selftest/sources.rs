//! Where the examples were published, and why some of their values are not ours.

#[derive(PartialEq, Eq)]
pub struct Source {
    pub name: &'static str,
    pub title: &'static str,
    /// How it was read, and how far it can be trusted.
    pub standing: &'static str,
}

pub const AISC: &Source = &Source {
    name: "AISC Examples",
    title: "AISC Design Examples, version 13.0, 2005",
    standing: "Read in a text extraction. It follows AISC 360-05, and prints three figures.",
};
pub const AISC_LATER: &Source = &Source {
    name: "Later AISC Examples",
    title: "AISC Design Examples, a later version",
    standing: "Second hand, from the tests of AISCSteel.jl and of another program.",
};
pub const GUIDE: &Source = &Source {
    name: "AISC Guide 29",
    title: "AISC Design Guide 29",
    standing: "Second hand, from the tests of Kodestruct.Design.",
};
pub const FHWA: &Source = &Source {
    name: "FHWA",
    title: "FHWA-HIF-18-042, an example of strengthening truss members, 2018",
    standing: "Second hand, from the tests of CivilPy. It follows AASHTO's 7th edition.",
};
pub const WEB: &Source = &Source {
    name: "Web pages",
    title: "steelcalculator.app/reference/link-beam, and a forum thread at engineerboards.com that quotes an AISC table",
    standing: "Unreviewed web pages, which carry little weight.",
};
pub const FUSES: &Source = &Source {
    name: "CA13-2296",
    title: crate::documents::FUSES.title,
    standing: "Read in a transcription by character recognition. It is research, not a specification.",
};

/// Why a value differs, was adjusted, or has a wider tolerance.
pub const REASONS: &[(&str, &str)] = &[
    (
        "effective width",
        "AISC finds the web's effective width at the critical stress. We find it at Qs Fy, as we read AASHTO, whose text was not at hand.",
    ),
    ("rounded radius", "The example rounds ry from 1.706 to 1.71 in. and squares it, so 1% is allowed."),
    ("area and modulus", "The example has A = 5.34 in.² and G = 11,200 ksi. Ours are 5.36 in.² and 0.385 E."),
    (
        "pipe area",
        "The example's area is 11.1 in.², and version 15 of the shape tables has 11.5. The printed strength is scaled by their ratio.",
    ),
    (
        "shear yield",
        "The source yields in shear at 0.6 Fy, and AASHTO and SDSSB at 0.58 Fy. The printed value is scaled to suit.",
    ),
    (
        "block shear",
        "AISC has 0.6 on the shear term, and AASHTO 0.58. The printed value is scaled by their ratio, except for its tension term, 0.75 Fu Ant.",
    ),
    ("inside diameter", "The report takes the concrete's inertia on the outside diameter."),
    ("neutral axis", "The report has 0.2 for 0.25 in Eq. 7.6.2-8, which leaves the section out of balance."),
    ("spectrum", "The report reads a site curve off a figure. Ours is SD1/T, with SD1 = 0.6."),
    (
        "worse sway",
        "With eccentricity, the report's table of checks leaves out the greater compression of its own Table B-2.",
    ),
    ("unbalanced force", "The report leaves out the 95 kip by which a chevron pushes the cap up."),
    ("exponent", "The report substitutes 0.75 for the 1.33 of its formula."),
    ("pattern", "The report's 40 studs fill a pattern; Eq. 5-1 is met by fewer."),
    ("rounding", "The report prints two figures, or works on from such a number."),
    (
        "fiber curvature",
        "We judge yield at the outside of the shell. At the middle of its wall, the curvature is within 0.1% of the report's.",
    ),
    ("fiber moment", "Not traced. The report does not give enough of its fiber model to repeat it."),
    (
        "strength ratio",
        "Not traced. The report prints one R for both bents, from a bilinear pushover curve. Ours is each bent's own.",
    ),
];

pub fn reason(name: &str) -> Option<&'static str> {
    REASONS.iter().find(|(known, _)| *known == name).map(|(_, text)| *text)
}
