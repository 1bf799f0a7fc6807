//! The command line.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};

use crate::archive::{Authority, Moment, Role};
use crate::examples::{self, Example};
use crate::input::Override;
use crate::inventory::Shard;
use crate::report::Detail;

const STATUS: &str =
    "Exit status: 0 everything passes; 1 something fails or is incomplete; 2 something could not be evaluated.";

/// The end of a command's help.
macro_rules! help {
    ($($example:literal),+; $rest:expr) => {
        format!(concat!("Examples:", $("\n  seiscalc ", $example,)+ "\n\n{}"), $rest).trim_end().to_owned()
    };
}

#[derive(Parser)]
#[command(name = "seiscalc", version, about)]
#[command(after_help = help!("new my-bridge --system cbf", "build my-bridge", "explain 5.3.3"; STATUS))]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Start a project: write a workbook with example rows, drop-downs, units and descriptions
    #[command(after_help = help!("new my-bridge --system ebf"; ""))]
    New {
        /// The project's folder
        #[arg(value_name = "DIR")]
        folder: PathBuf,
        /// The kind of bridge: cbf, mf, ebf, brb, decf, integral, isolated, laced, fuse, diaphragm, deck-truss, box-pier, handbook or analysis
        #[arg(long, value_name = "NAME", value_parser = examples::named)]
        system: &'static Example,
    },
    /// Evaluate, and write the PDF package and the results
    #[command(after_help = help!("build my-bridge", "build my-bridge --templates firm --tagged", "build bridges --detail summary --out 2026"; STATUS))]
    Build {
        #[command(flatten)]
        run: Run,
        #[command(flatten)]
        form: Form,
    },
    /// Evaluate, and write only results.json
    #[command(after_help = help!("check my-bridge", "check bridges --set \"overstrength factor=1.3\" --out what-if"; STATUS))]
    Check(Run),
    /// Sign a package, or a tree of them, with a key from a PKCS#12 file
    #[command(after_help = help!("sign out/my-bridge/package.pdf --key mine.pfx --seal seal.png --out signed.pdf", "sign out --key mine.pfx --as checker --out signed"; "The password is asked for once, unless it is in SEISCALC_KEY_PASSWORD.\n\
                            Exit status: 0 everything was signed; 2 something was not."))]
    Sign(Sign),
    /// Check the signatures, files and results of a package, or of a tree of them
    #[command(
        after_help = help!("verify signed.pdf --trust issuer.pem", "verify archive --quick --json"; "Exit status: 0 intact, and with --trust also signed and trusted; 1 not so; 2 a file could not be read.")
    )]
    Verify(Verify),
    /// Recover the project folder that a package holds
    #[command(
        after_help = help!("extract signed.pdf --out my-bridge"; "Exit status: 0 recovered; 1 recovered, from a package that is not intact; 2 nothing was written.")
    )]
    Extract {
        /// The package
        #[arg(value_name = "PDF")]
        path: PathBuf,
        /// The folder to write. No file in it is replaced
        #[arg(long, value_name = "DIR")]
        out: PathBuf,
    },
    /// List the articles of the specification, or show one with its equations, checks and inputs
    #[command(after_help = help!("explain", "explain 5.3.3", "explain \"Fuses 3.2\""; ""))]
    Explain {
        /// Such as 5.3.3, or 5.3 for all the articles within 5.3. Write another document's as "Fuses 3.2"
        article: Option<String>,
    },
    /// List the bridges and checks whose status or ratio differs between two runs or packages
    #[command(after_help = help!("diff 2026 what-if", "diff revision-0.pdf revision-1.pdf"; "Exit status: 0 nothing changed; 1 something changed; 2 the runs could not be compared."))]
    Diff {
        /// An output folder, one project's folder within it, a results.json or a package
        old: PathBuf,
        /// The run or package to compare with OLD, in any of the same forms
        new: PathBuf,
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
    /// Join the output folders of every shard of a run
    #[command(after_help = help!("merge shards/1 shards/2 --out out"; STATUS))]
    Merge {
        /// The --out folder of each shard
        #[arg(required = true, value_name = "DIR")]
        shards: Vec<PathBuf>,
        /// Where to write
        #[arg(long, default_value = "out", value_name = "DIR")]
        out: PathBuf,
        /// Join a National Bridge Inventory file by structure number
        #[arg(long, value_name = "FILE")]
        nbi: Option<PathBuf>,
    },
    /// Write the package's templates, to be changed and given to `build --templates`
    #[command(after_help = help!("templates --out firm"; ""))]
    Templates {
        /// The folder to write. No file in it is replaced
        #[arg(long, value_name = "DIR")]
        out: PathBuf,
    },
    /// Work the published examples that are built in, and write a verification report
    #[command(after_help = help!("selftest --out quality"; "Exit status: 0 all are within their tolerances; 1 one is not; 2 the report could not be written."))]
    Selftest {
        /// Where to write selftest.pdf
        #[arg(long, default_value = "out", value_name = "DIR")]
        out: PathBuf,
    },
    /// Print a script that completes commands and options in a shell
    #[command(after_help = help!("completions powershell >> $PROFILE", "completions bash >> ~/.bashrc"; ""))]
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
#[command(next_help_heading = "The package's form")]
pub struct Form {
    /// Use this folder's templates in place of the built-in ones of the same names
    #[arg(long, value_name = "DIR")]
    pub templates: Option<PathBuf>,
    /// Use this folder's fonts for characters that the built-in ones lack
    #[arg(long, value_name = "DIR")]
    pub fonts: Option<PathBuf>,
    /// Tag the PDF for screen readers (PDF/UA-1). The file is several times as large
    #[arg(long, alias = "accessible")]
    pub tagged: bool,
    /// Also write the package's Typst source, in the folder `typst` beside it
    #[arg(long)]
    pub keep_typst: bool,
}

#[derive(Args)]
pub struct Run {
    /// A project folder, or a tree of them
    pub path: PathBuf,
    /// Where to write
    #[arg(long, default_value = "out", value_name = "DIR")]
    pub out: PathBuf,
    /// How many projects to work on at once [default: one for each core]
    #[arg(long, short, value_name = "N")]
    pub jobs: Option<NonZeroUsize>,
    /// Do only part I of N of a tree, for `merge` to join
    #[arg(long, value_name = "I/N")]
    pub shard: Option<Shard>,
    /// How much of the work to write out
    #[arg(long, value_enum, default_value_t)]
    pub detail: Detail,
    /// Redo projects that are up to date
    #[arg(long)]
    pub force: bool,
    /// Override a project field for a what-if run, such as "overstrength factor=1.3"; may be repeated
    #[arg(long, value_name = "FIELD=VALUE")]
    pub set: Vec<Override>,
    /// Join a National Bridge Inventory file by structure number
    #[arg(long, value_name = "FILE")]
    pub nbi: Option<PathBuf>,
}

#[derive(Args)]
pub struct Sign {
    /// A package, or a folder that has some below it
    #[arg(value_name = "PDF")]
    pub path: PathBuf,
    /// The private key with its certificate, as a .p12 or .pfx file
    #[arg(long, value_name = "FILE")]
    pub key: PathBuf,
    /// The signed package, or the folder for a tree's signed packages. The unsigned one may be replaced
    #[arg(long, value_name = "PDF")]
    pub out: PathBuf,
    /// Whose field to sign in [default: the first of these that is empty]
    #[arg(long = "as", value_enum, value_name = "ROLE")]
    pub role: Option<Role>,
    /// A PNG or JPEG picture of your seal
    #[arg(long, value_name = "FILE")]
    pub seal: Option<PathBuf>,
    /// Why you sign, to be shown with your name
    #[arg(long, value_name = "TEXT", value_parser = short)]
    pub reason: Option<String>,
    /// Where you sign, to be shown with your name
    #[arg(long, value_name = "TEXT", value_parser = short)]
    pub location: Option<String>,
    /// Get an RFC 3161 timestamp from this authority, which is sent only a digest
    #[arg(long, value_name = "URL")]
    pub tsa: Option<Authority>,
    /// How many packages to work on at once [default: one for each core]
    #[arg(long, short, value_name = "N")]
    pub jobs: Option<NonZeroUsize>,
}

fn short(text: &str) -> Result<String, &'static str> {
    let is_short = text.chars().count() <= 200 && !text.contains(char::is_control);
    is_short.then(|| text.into()).ok_or("write one line of up to 200 characters")
}

#[derive(Args)]
pub struct Verify {
    /// A package, or a folder that has some below it
    #[arg(value_name = "PDF")]
    pub path: PathBuf,
    /// Trust this issuer or signer. The file is PEM or DER; may be repeated
    #[arg(long, value_name = "CERT")]
    pub trust: Vec<PathBuf>,
    /// Judge certificates on this day, by which your own records show that the file was signed
    #[arg(long, value_name = "DATE", requires = "trust")]
    pub at: Option<Moment>,
    /// Do not typeset the inputs again to compare the sheets
    #[arg(long)]
    pub quick: bool,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
    /// How many packages to work on at once [default: one for each core]
    #[arg(long, short, value_name = "N")]
    pub jobs: Option<NonZeroUsize>,
}
