mod demands;
mod labels;
mod manual;
mod modeling;
mod opensees;
mod properties;
mod registry;

use crate::input::Folder;
use crate::testing::{Evaluated, case_folders, example_folders};

/// The examples, the cases of the separate calculation, and the variants that try the rules on modeling.
fn all_folders() -> impl Iterator<Item = Folder> {
    let opened = [example_folders(), case_folders()].concat().into_iter().map(|path| Folder::open(&path).unwrap());
    opened.chain(modeling::variants().map(|(tables, _)| tables.folder(&[])))
}

fn cases() -> Vec<Evaluated> {
    all_folders().map(Evaluated::of).collect()
}
