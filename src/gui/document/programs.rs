//! Which of the programs that a project names the user has asked to run.
//!
//! That is never saved. So no file runs a command by being opened, and neither does a command that
//! is half typed.

use std::path::{self, Path, PathBuf};

use super::Document;
use crate::engine::program::Program;
use crate::job::Job;
use crate::problems::ProblemKind;

/// The user's word that one command may be run.
pub struct Permission {
    /// Where it was agreed to start. Saving the project elsewhere does not move that.
    folder: PathBuf,
    version: u64,
}

impl Document {
    /// The program of the open job, if it may be run.
    pub fn program(&self) -> Option<Program> {
        self.program_of(self.project.open)
    }

    /// The program of a problem's job, if it may be run.
    pub fn program_of(&self, kind: ProblemKind) -> Option<Program> {
        self.permitted(self.job_of(kind)?)
    }

    /// The program that any job names, if it may be run.
    pub fn permitted(&self, job: &Job) -> Option<Program> {
        let named = job.named_program()?;
        let permission = self.permissions.get(&named.command)?;
        Some(Program {
            folder: permission.folder.clone(),
            version: permission.version,
            ..named
        })
    }

    /// Where a command that is allowed now would start: beside the project's file, if there is one.
    pub fn program_folder(&self) -> PathBuf {
        let file = self.path().and_then(|file| path::absolute(file).ok());
        let beside_file = file.as_deref().and_then(Path::parent).map(Path::to_owned);
        beside_file
            .or_else(|| std::env::current_dir().ok())
            .unwrap_or_else(|| PathBuf::from("."))
    }

    /// Takes the user's word that the open job's program may be run, and makes its results stale.
    pub fn run_program(&mut self) {
        self.run_program_of(self.project.open);
    }

    /// Likewise for the program of a problem's job.
    pub fn run_program_of(&mut self, kind: ProblemKind) {
        let Some(named) = self.job_of(kind).and_then(Job::named_program) else {
            return;
        };
        self.clock += 1;
        self.revisions.insert(kind, self.clock);
        let folder = self.program_folder();
        let version = self.clock;
        let permission = self.permissions.entry(named.command);
        permission.or_insert(Permission { folder, version }).version = version;
    }
}
