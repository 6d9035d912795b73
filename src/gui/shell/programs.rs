//! The files of the user's programs: writing the starter, choosing a script, and following both.

use std::collections::BTreeMap;
use std::path::{self, Path, PathBuf};

use super::Workbench;
use crate::engine::program::Program;
use crate::formats::files;
use crate::gui::background::{Poll, Stoppable};
use crate::gui::document::Document;
use crate::gui::file_watch::{self, Stamp};
use crate::job::Edit;
use crate::job::settings::{ALGORITHM, PROGRAM, PROGRAM_ALGORITHM};
use crate::problems::ProblemKind;
use crate::problems::shared::program::starter;

/// The name that is suggested for the starter.
pub const STARTER_NAME: &str = "my_heuristic.py";

const PYTHON: &str = if cfg!(windows) { "python" } else { "python3" };

/// What runs a script with each extension. Any other file is taken to be executable.
const INTERPRETERS: [(&str, &str); 8] = [
    ("jl", "julia"),
    ("js", "node"),
    ("lua", "lua"),
    ("mjs", "node"),
    ("pl", "perl"),
    ("py", PYTHON),
    ("rb", "ruby"),
    ("sh", "sh"),
];

/// Follows the scripts of the programs that may be run, on whichever tab the user is.
#[derive(Default)]
pub struct ScriptWatch(BTreeMap<ProblemKind, Watcher>);

struct Watcher {
    program: Program,
    saves: Stoppable<()>,
}

impl ScriptWatch {
    /// Runs again each program whose script has been saved.
    pub fn update(&mut self, context: &egui::Context, document: &mut Document) {
        for kind in ProblemKind::ALL {
            let Some(program) = document.program_of(kind) else {
                self.0.remove(&kind);
                continue;
            };
            match self.0.get(&kind) {
                Some(watcher) if watcher.program == program => {
                    if let Poll::Ready(()) = watcher.saves.task.poll() {
                        document.run_program_of(kind);
                        context.request_repaint();
                    }
                }
                _ => {
                    self.0.insert(kind, Watcher::start(context, program));
                }
            }
        }
    }
}

impl Watcher {
    fn start(context: &egui::Context, program: Program) -> Self {
        let known = stamps(&program);
        let watched = program.clone();
        let saves = Stoppable::start(context, move |control, report| {
            file_watch::follow(known, &control, || stamps(&watched), || report(()));
        });
        Self { program, saves }
    }
}

fn stamps(program: &Program) -> Option<Vec<Stamp>> {
    let scripts = program.scripts();
    scripts.iter().map(|script| Stamp::of(script)).collect()
}

/// Whether a file is a script that we know how to run.
pub fn is_script(path: &Path) -> bool {
    interpreter(path).is_some()
}

fn interpreter(script: &Path) -> Option<&'static str> {
    let extension = files::extension(script);
    let mut interpreters = INTERPRETERS.into_iter();
    let (_, interpreter) = interpreters.find(|&(known, _)| known == extension)?;
    Some(interpreter)
}

/// The command that runs a file from any folder. Its path stays one word, whatever is in it.
fn command_for(script: &Path) -> Option<String> {
    let path = path::absolute(script).ok()?;
    let path = path.to_str()?;
    let word = if cfg!(windows) {
        format!("\"{path}\"")
    } else {
        shlex::try_quote(path).ok()?.into_owned()
    };
    Some(match interpreter(script) {
        Some(interpreter) => format!("{interpreter} {word}"),
        None => word,
    })
}

impl Workbench {
    pub(super) fn write_starter(&mut self, path: &Path) {
        let text = starter(self.document.job().items().sides().count());
        if let Err(error) = files::write_atomically(path, |file| file.write_all(text.as_bytes())) {
            return self.set_error(error);
        }
        self.run_script(path);
        let name = files::short_name(path);
        self.set_status(format!("Wrote {name}. Edit it, and save"));
    }

    /// The folder of the open job's script, if it runs one.
    pub(super) fn script_folder(&self) -> Option<PathBuf> {
        let script = self.document.program()?.scripts().pop()?;
        script.parent().map(Path::to_owned)
    }

    /// Makes a file that the user has chosen the open job's program, and runs it.
    pub(super) fn run_script(&mut self, path: &Path) {
        if self.name_script(path) {
            self.document.run_program();
        }
    }

    /// Makes a file the open job's program, which the workspace then asks about. Returns whether
    /// that could be done.
    pub(super) fn name_script(&mut self, path: &Path) -> bool {
        let name = files::short_name(path);
        if !self.document.job().form.has(&PROGRAM) {
            self.set_error(format!(
                "{name} was not taken, as this workspace runs no programs."
            ));
            return false;
        }
        let Some(command) = command_for(path) else {
            self.set_error(format!(
                "The path of {name} cannot be written in a command."
            ));
            return false;
        };
        self.turn_to(self.document.job().kind());
        self.document.edit([
            Edit::setting(&ALGORITHM, PROGRAM_ALGORITHM),
            Edit::setting(&PROGRAM, command),
        ]);
        true
    }
}
