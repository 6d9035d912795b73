//! Holds the source to the rules of `docs/architecture.md`.

mod source;

use std::collections::BTreeSet;
use std::path::Path;

use source::{SourceFile, files, tokens};

/// From the bottom up. A layer may use itself and those before it.
const LAYERS: [&str; 10] = [
    "model", "engine", "drawing", "job", "problems", "formats", "teaching", "library", "cli", "gui",
];

/// What every problem's folder has, as a file or as a folder.
const PARTS: [&str; 9] = [
    "task",
    "settings",
    "check",
    "verify",
    "bounds",
    "scene",
    "report",
    "page",
    "algorithms",
];

/// The only files that may name this many problems are those that list them all.
const MANY_PROBLEMS: usize = 5;

/// The ids of the problems, which are also the names of their folders.
fn problems() -> BTreeSet<&'static str> {
    let algorithms = orthopack::algorithms().iter();
    algorithms
        .map(|algorithm| algorithm.problem().id())
        .collect()
}

/// The height of the layer that a file's name or a path starts with.
fn layer(name: &str) -> Option<usize> {
    let first = name.split(['/', ':']).next()?;
    LAYERS.iter().position(|&layer| layer == first)
}

/// Fails with each path that a file uses and may not.
fn assert_allowed(is_allowed: impl Fn(&SourceFile, &str) -> bool) {
    let mut offences = Vec::new();
    for file in files().iter().filter(|file| file.name != "lib.rs") {
        for path in file.paths() {
            if !is_allowed(file, &path) {
                offences.push(format!("{} uses {path}", file.name));
            }
        }
    }
    assert!(offences.is_empty(), "{offences:#?}");
}

/// The problems that a file names, by their folder or as a variant of `Task` or `ProblemKind`.
fn problems_named_in(file: &SourceFile) -> BTreeSet<&'static str> {
    let mut names: Vec<_> = file
        .paths()
        .iter()
        .filter_map(|path| path.strip_prefix("problems::")?.split("::").next())
        .map(str::to_owned)
        .collect();
    for window in tokens(&file.code).windows(3) {
        if let ["Task" | "ProblemKind" | "problems", "::", name] | ["mod", name, ";"] = window {
            names.push(name.to_lowercase());
        }
    }
    let mut named = problems();
    named.retain(|&problem| names.iter().any(|name| name == problem));
    named
}

#[test]
fn imports_point_down_the_layers() {
    assert_allowed(|file, path| match (layer(&file.name), layer(path)) {
        (Some(own), Some(used)) => used <= own,
        // The crate's root exports every layer, so a path through it could point anywhere.
        _ => false,
    });
}

#[test]
fn no_verifier_uses_an_algorithm() {
    assert_allowed(
        |file, path| match file.name.split('/').collect::<Vec<_>>()[..] {
            ["problems", problem, "verify.rs"] if problem != "shared" => {
                path.starts_with("model::")
                    || path.starts_with(&format!("problems::{problem}::task::"))
            }
            // A verifier uses its task, which must therefore be as free of algorithms.
            ["problems", problem, "task.rs"] | ["problems", problem, "task", _] => {
                let is_interface = path.starts_with("problems::shared::definition::");
                let is_own = path.starts_with(&format!("problems::{problem}::task::"));
                path.starts_with("model::")
                    || is_interface
                    || is_own
                    || path == "problems::Question"
            }
            _ => true,
        },
    );
}

#[test]
fn no_algorithm_uses_a_verifier() {
    assert_allowed(|file, path| {
        let is_solver = file.name.starts_with("engine/") || file.name.contains("/algorithms/");
        let is_verifier = |segment| ["verify", "verify_geometry", "Verifier"].contains(&segment);
        !is_solver || !path.split("::").any(is_verifier)
    });
}

#[test]
fn what_is_shared_names_no_problem() {
    let naming: Vec<_> = files()
        .into_iter()
        .filter(|file| file.name.starts_with("problems/shared/"))
        .filter(|file| !problems_named_in(file).is_empty())
        .map(|file| file.name)
        .collect();
    // `Solution::bank` is part of the released API.
    assert_eq!(naming, ["problems/shared/solution.rs"]);
}

#[test]
fn only_two_files_list_the_problems() {
    let listing: BTreeSet<_> = files()
        .into_iter()
        .filter(|file| problems_named_in(file).len() >= MANY_PROBLEMS)
        .map(|file| file.name)
        .collect();
    assert_eq!(Vec::from_iter(listing), ["lib.rs", "problems/mod.rs"]);
}

#[test]
fn every_problem_has_the_same_parts() {
    for problem in problems() {
        for part in PARTS {
            let path = Path::new("src/problems").join(problem).join(part);
            let exists = path.is_dir() || path.with_extension("rs").is_file();
            assert!(exists, "{} is missing", path.display());
        }
    }
}
