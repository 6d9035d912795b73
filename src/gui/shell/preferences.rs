//! What is kept from one start to the next.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::preview::Mappings;
use crate::drawing::Layers;
use crate::formats::delimited::Dialect;
use crate::formats::sheet::report::Paper;

/// The length of the menu of recent files.
const MOST_RECENT_FILES: usize = 10;

/// The fields are stored under their names, so renaming one loses what users have chosen.
#[derive(Serialize, Deserialize)]
#[serde(default)]
pub struct Preferences {
    /// The files that were used last, the newest first.
    pub recent: Vec<PathBuf>,
    pub layers: Layers,
    /// Whether paths are asked for in the system's file dialog, where there is one.
    pub system_dialogs: bool,
    paper: Paper,
    /// Whether A4 is the user's choice, and not just what `paper` starts as.
    is_paper_chosen: bool,
    pub csv: Dialect,
    pub mappings: Mappings,
}

impl Default for Preferences {
    fn default() -> Self {
        Self {
            recent: Vec::new(),
            layers: Layers::default(),
            system_dialogs: true,
            paper: Paper::A4,
            is_paper_chosen: false,
            csv: Dialect::default(),
            mappings: Mappings::default(),
        }
    }
}

impl Preferences {
    /// With none, the paper follows the job's unit.
    pub fn paper(&self) -> Option<Paper> {
        (self.is_paper_chosen || self.paper != Paper::A4).then_some(self.paper)
    }

    pub fn choose_paper(&mut self, paper: Option<Paper>) {
        self.paper = paper.unwrap_or(Paper::A4);
        self.is_paper_chosen = paper.is_some();
    }

    /// Puts a file at the head of the recent ones.
    pub fn remember(&mut self, path: &Path) {
        let Ok(path) = path.canonicalize() else {
            return;
        };
        // Preferences are stored as text, and one path that is not would lose them all.
        if path.to_str().is_none() {
            return;
        }
        self.recent.retain(|other| *other != path);
        self.recent.insert(0, path);
        self.recent.truncate(MOST_RECENT_FILES);
    }
}
