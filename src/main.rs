//! Chooses between the command line and the window.

use std::process::ExitCode;

use orthopack::cli::{self, Invocation};

fn main() -> ExitCode {
    match cli::run(std::env::args_os()) {
        Invocation::Finished(exit) => exit,
        Invocation::Window(file) => window(file).map_or_else(
            |cause| {
                eprintln!("error: {cause}\nThe command line needs no window: see orthopack --help");
                ExitCode::FAILURE
            },
            |()| ExitCode::SUCCESS,
        ),
    }
}

#[cfg(feature = "gui")]
use orthopack::gui::run as window;

#[cfg(not(feature = "gui"))]
fn window(_: Option<std::path::PathBuf>) -> Result<(), String> {
    Err("this orthopack was built without its window".into())
}
