//! Running the program on scratch copies of projects.

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_seiscalc");

pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

#[derive(Debug)]
pub struct Run {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

/// The words with which the program owns to a fault of its own, whether or not the run then completes.
pub const OWN_FAULT: &str = "a fault in the program";

impl Run {
    /// Fails the test if the program meets a fault of its own, as it may in a remedy's trial without other sign.
    pub fn of(command: &mut Command) -> Self {
        let run = Self::even_if_faulty(command);
        assert!(!run.stderr.contains(OWN_FAULT), "{run:?}");
        run
    }

    pub fn even_if_faulty(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self { status: output.status.code().unwrap(), stdout: text(output.stdout), stderr: text(output.stderr) }
    }
}

/// A folder that the program runs in, and that is removed afterwards.
pub struct Scratch(TempDir);

impl Scratch {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn path(&self, path: &str) -> PathBuf {
        self.0.path().join(path)
    }

    /// Copies a project of the repository.
    pub fn copy(&self, from: &str, to: &str) -> &Self {
        let root = repository(from);
        for entry in
            walkdir::WalkDir::new(&root).into_iter().map(Result::unwrap).filter(|entry| entry.file_type().is_file())
        {
            self.write(
                &format!("{to}/{}", entry.path().strip_prefix(&root).unwrap().display()),
                fs::read(entry.path()).unwrap(),
            );
        }
        self
    }

    pub fn write(&self, path: &str, bytes: impl AsRef<[u8]>) -> &Self {
        fs::create_dir_all(self.path(path).parent().unwrap()).unwrap();
        fs::write(self.path(path), bytes).unwrap();
        self
    }

    pub fn read(&self, path: &str) -> String {
        fs::read_to_string(self.path(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
    }

    pub fn bytes(&self, path: &str) -> Vec<u8> {
        fs::read(self.path(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
    }

    /// The files below a folder that are not hidden, in order.
    pub fn files(&self, folder: &str) -> Vec<String> {
        let root = self.path(folder);
        let visible = |entry: &walkdir::DirEntry| !entry.file_name().to_string_lossy().starts_with('.');
        let entries = walkdir::WalkDir::new(&root).sort_by_file_name().into_iter().filter_entry(visible);
        let files = entries.map(Result::unwrap).filter(|entry| entry.file_type().is_file());
        files.map(|file| file.path().strip_prefix(&root).unwrap().to_string_lossy().replace('\\', "/")).collect()
    }

    pub fn edit(&self, path: &str, from: &str, to: &str) -> &Self {
        let text = self.read(path);
        assert!(text.contains(from), "{path} has no {from:?}");
        self.write(path, text.replacen(from, to, 1))
    }

    pub fn json(&self, path: &str) -> Value {
        serde_json::from_str(&self.read(path)).unwrap()
    }

    pub fn command(&self, arguments: &[impl AsRef<OsStr>]) -> Command {
        let mut command = Command::new(PROGRAM);
        command.args(arguments).current_dir(self.0.path());
        command
    }

    pub fn run(&self, arguments: &[impl AsRef<OsStr>]) -> Run {
        Run::of(&mut self.command(arguments))
    }

    /// The results of one project in this folder.
    pub fn check(&self, project: &str) -> Value {
        let run = self.run(&["check", project]);
        assert!(run.status < 2, "{run:?}");
        self.json(&format!("out/{project}/results.json"))
    }
}

pub fn list<'a>(value: &'a Value, key: &str) -> &'a [Value] {
    value[key].as_array().unwrap()
}

pub fn find<'a>(value: &'a Value, key: &str, (field, wanted): (&str, &str)) -> Option<&'a Value> {
    list(value, key).iter().find(|item| item[field] == wanted)
}

pub fn component<'a>(results: &'a Value, id: &str) -> &'a Value {
    find(results, "components", ("id", id)).unwrap_or_else(|| panic!("there is no component {id}"))
}

/// The cells under one header of a CSV file.
pub fn column(text: &str, head: &str) -> Vec<String> {
    let mut reader = csv::Reader::from_reader(text.as_bytes());
    let at = reader.headers().unwrap().iter().position(|known| known == head).unwrap();
    reader.records().map(|record| record.unwrap()[at].to_owned()).collect()
}

/// A copy of a project in `projects/`, as the folder `p`.
pub fn example(name: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.copy(&format!("projects/{name}"), "p");
    scratch
}

pub fn status<'a>(results: &'a Value, id: &str, check: &str) -> &'a str {
    find(component(results, id), "checks", ("id", check)).map_or("absent", |check| check["status"].as_str().unwrap())
}
