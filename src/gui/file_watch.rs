//! Noticing that another program has written a file.

use std::path::Path;
use std::time::{Duration, SystemTime};
use std::{fs, thread};

use crate::engine::Control;

/// How often the files are looked at. A shorter time shows a change sooner, and is likelier to
/// catch a file that is half written. The window wakes only if a file has changed.
const INTERVAL: Duration = Duration::from_millis(250);

/// Tells one version of a file from another, without reading it.
#[derive(Clone, Copy, PartialEq)]
pub struct Stamp {
    modified: Option<SystemTime>,
    bytes: u64,
}

impl Stamp {
    pub fn of(path: &Path) -> Option<Self> {
        let metadata = fs::metadata(path).ok()?;
        Some(Self {
            modified: metadata.modified().ok(),
            bytes: metadata.len(),
        })
    }
}

/// Calls `on_change` for each version of some files after the `known` one, until it is told to
/// stop. `look` gives their stamps, or `None` while they are missing.
pub fn follow<Stamps: Clone + PartialEq>(
    mut known: Option<Stamps>,
    control: &Control,
    look: impl Fn() -> Option<Stamps>,
    on_change: impl Fn(),
) {
    let mut last_seen = look();
    while !control.is_stopped() {
        thread::sleep(INTERVAL);
        let stamps = look();
        // A file that is still being written is given time to settle.
        let has_settled = stamps.is_some() && stamps == last_seen;
        if has_settled && stamps != known {
            known.clone_from(&stamps);
            on_change();
        }
        last_seen = stamps;
    }
}
