//! What a workspace asks of the shell.

use std::path::Path;

use crate::io::export::Format;
use crate::io::{FileError, Job};
use crate::model::TableKind;

pub enum Wish {
    Import,
    /// Ask how pasted text is to be read into a table.
    Preview(String, TableKind),
    Generate,
    Export(Format),
    ExportTable,
    /// Send the frame of the bank to the Profiles workspace.
    CutFrame,
    /// Put a job in the place of its workspace's own, and turn to it.
    Open(Job),
    /// Ask for a path, and write a file there.
    Write(Writer),
    /// Tell the user that something was done, or why it was not.
    Say(Result<String, String>),
}

type Write = Box<dyn FnOnce(&Path) -> Result<(), FileError> + Send>;

pub struct Writer {
    pub extension: &'static str,
    pub write: Write,
}

impl Wish {
    pub fn write(extension: &'static str, write: impl FnOnce(&Path) -> Result<(), FileError> + Send + 'static) -> Self {
        Self::Write(Writer { extension, write: Box::new(write) })
    }
}
