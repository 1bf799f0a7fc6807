//! Tests that run the real program. They share one binary, so that it is linked once.

#[path = "../support/calculator.rs"]
mod calculator;
#[path = "../../benches/inventory/generate.rs"]
mod generate;
mod support;

mod archives;
mod cases;
mod devices;
mod inventory;
mod layers;
mod look;
mod manual;
mod projects;
mod questions;
mod random;
mod source;
mod summaries;
mod systems;
mod workbooks;
