//! The user's own program: the command that starts it, and one run of it.

mod family;
#[cfg(target_os = "linux")]
mod lockstep;
mod pipes;

use std::io::{self, Write};
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::process::ExitStatus;
use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use self::family::Family;
use self::pipes::Chunk;
pub use self::pipes::{Order, Stream};
use super::Budget;

/// How long a silent program goes unobserved. Less notices a stop sooner, and wakes more often.
const SILENCE_BETWEEN_LOOKS: Duration = Duration::from_millis(10);

/// Likewise for one that has closed its output, and so is probably about to end.
const PAUSE_BEFORE_EXIT: Duration = Duration::from_micros(200);

/// How long the last output is waited for. Only a process that has escaped its family keeps the
/// pipes open for that long.
const LONGEST_WAIT_FOR_OUTPUT: Duration = Duration::from_secs(2);

/// The files of a command that are taken for its source, and not for its input or its output.
const SCRIPT_EXTENSIONS: [&str; 24] = [
    "awk", "bat", "c", "cc", "cpp", "cs", "go", "hs", "jar", "java", "jl", "js", "kts", "lua",
    "mjs", "php", "pl", "ps1", "py", "r", "rb", "rs", "sh", "ts",
];

/// A command that the user has asked us to run. No file that is read ever makes one by itself.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Program {
    /// A line for the shell.
    pub command: String,
    /// Where it is started.
    pub folder: PathBuf,
    /// How long one run may take.
    pub time: Duration,
    /// Grows whenever the program may have changed, so that its earlier results count as stale.
    pub version: u64,
}

/// Why a run is over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Exited(ExitStatus),
    OutOfTime,
    /// The user has stopped it.
    Stopped,
    /// The listener had heard enough.
    Dismissed,
}

/// Takes what a program prints, in pieces that need not be whole lines.
pub type Listener<'a> = dyn FnMut(Stream, &[u8]) -> ControlFlow<()> + 'a;

impl Program {
    /// A command that is started in the current folder.
    pub fn new(command: &str, time: Duration) -> Self {
        Self {
            command: command.to_owned(),
            folder: PathBuf::from("."),
            time,
            version: 0,
        }
    }

    /// The files that the command names, and that are its source or the executable itself.
    pub fn scripts(&self) -> Vec<PathBuf> {
        let words = shlex::split(&self.command).unwrap_or_default();
        let mut scripts = Vec::new();
        for (index, word) in words.iter().enumerate() {
            let path = self.folder.join(word.trim_end_matches(';'));
            let is_script = index == 0 || has_script_extension(&path);
            if is_script && path.is_file() && !scripts.contains(&path) {
                scripts.push(path);
            }
        }
        scripts
    }

    /// Runs it with that input until it exits, the budget ends or the listener breaks off. In every
    /// case, the processes that it has started are ended too.
    pub fn run(
        &self,
        input: String,
        order: Order,
        budget: &Budget,
        listener: &mut Listener,
    ) -> io::Result<Ending> {
        let (outputs, chunks) = pipes::open(order)?;
        let (mut family, mut standard_input) = Family::start(self, outputs)?;
        // A program that does not read its input must not hold us up, and is not at fault for that.
        thread::Builder::new().spawn(move || standard_input.write_all(input.as_bytes()))?;

        let ending = follow(&mut family, &chunks, budget, listener)?;
        drop(family);
        let is_dismissed = hear_the_rest(&chunks, listener).is_break();
        Ok(match ending {
            Ending::Exited(_) if is_dismissed => Ending::Dismissed,
            ending => ending,
        })
    }
}

fn has_script_extension(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    SCRIPT_EXTENSIONS
        .iter()
        .any(|known| extension.eq_ignore_ascii_case(known))
}

/// Hands the output to the listener for as long as the program may run.
fn follow(
    family: &mut Family,
    chunks: &Receiver<Chunk>,
    budget: &Budget,
    listener: &mut Listener,
) -> io::Result<Ending> {
    loop {
        match chunks.recv_timeout(SILENCE_BETWEEN_LOOKS) {
            Ok(chunk) => {
                if listener(chunk.stream, &chunk.bytes).is_break() {
                    return Ok(Ending::Dismissed);
                }
            }
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => thread::sleep(PAUSE_BEFORE_EXIT),
        }
        if let Some(status) = family.exit_status()? {
            return Ok(Ending::Exited(status));
        }
        if budget.is_stopped() {
            return Ok(Ending::Stopped);
        }
        if !budget.allows(0) {
            return Ok(Ending::OutOfTime);
        }
    }
}

/// Hands over what was still in the pipes when the program ended. A break does not end this, since
/// the rest of the log may tell why the program went wrong.
fn hear_the_rest(chunks: &Receiver<Chunk>, listener: &mut Listener) -> ControlFlow<()> {
    let end = Instant::now() + LONGEST_WAIT_FOR_OUTPUT;
    let mut flow = ControlFlow::Continue(());
    while let Some(wait) = end.checked_duration_since(Instant::now())
        && let Ok(chunk) = chunks.recv_timeout(wait)
    {
        if listener(chunk.stream, &chunk.bytes).is_break() {
            flow = ControlFlow::Break(());
        }
    }
    flow
}
