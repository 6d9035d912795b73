//! What a user brought, as text: a file in whatever encoding, or the sheets of a workbook.

use std::ops::RangeInclusive;
use std::path::Path;

use encoding_rs::Encoding;

use super::{encoding, workbook};
use crate::formats::{FileError, files};

/// How a zip archive starts, and so an xlsx or ods workbook.
const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";

/// How Microsoft's compound files start, among them xls workbooks and encrypted xlsx ones.
const COMPOUND_FILE_SIGNATURE: &[u8] = b"\xd0\xcf\x11\xe0";

/// One sheet of a workbook. Its lines count from 1, as its rows do.
#[derive(Default)]
pub struct Sheet {
    pub name: String,
    /// Its cells, with tabs between them.
    pub text: String,
    pub is_hidden: bool,
    pub hidden_lines: Spans,
    /// These count from 1 too.
    pub hidden_columns: Spans,
    pub merges: Vec<Merge>,
}

/// A cell that is merged with those below it.
pub struct Merge {
    pub lines: RangeInclusive<usize>,
    /// From 0.
    pub column: usize,
}

impl Sheet {
    /// Its name, for a list to choose from.
    pub fn title(&self) -> String {
        if self.is_hidden {
            format!("{} (hidden)", self.name)
        } else {
            self.name.clone()
        }
    }
}

/// Ranges of numbers, in ascending order.
#[derive(Default)]
pub struct Spans(pub Vec<RangeInclusive<usize>>);

impl Spans {
    pub fn contains(&self, number: usize) -> bool {
        let next = self.0.partition_point(|span| *span.end() < number);
        self.0.get(next).is_some_and(|span| span.contains(&number))
    }
}

/// The content of a file or of the clipboard.
pub enum Source {
    /// A text, with its encoding if that was a guess.
    Text(String, Option<&'static Encoding>),
    Workbook(Vec<Sheet>),
}

impl Source {
    /// Reads a file. With no encoding given, that of a text is found out from its bytes.
    pub fn load(path: &Path, encoding: Option<&'static Encoding>) -> Result<Self, FileError> {
        Self::of(files::read(path)?, encoding).map_err(|cause| FileError::new(path, cause))
    }

    pub(super) fn of(bytes: Vec<u8>, given: Option<&'static Encoding>) -> Result<Self, String> {
        if bytes.starts_with(ZIP_SIGNATURE) {
            return workbook::from_archive(&bytes).map(Self::Workbook);
        }
        if bytes.starts_with(COMPOUND_FILE_SIGNATURE) {
            return workbook::from_compound_file(&bytes).map(Self::Workbook);
        }
        let guessed = match given {
            Some(_) => None,
            None => encoding::guess(&bytes),
        };
        let text = match given.or(guessed) {
            Some(encoding) => decode(&bytes, encoding)?,
            None => files::decode(bytes)?,
        };
        if let Some(offset) = text.find('\0') {
            let line = text[..offset].matches('\n').count() + 1;
            return Err(format!("it is not text: line {line} has a zero byte"));
        }
        Ok(Self::Text(text, guessed))
    }
}

fn decode(bytes: &[u8], encoding: &'static Encoding) -> Result<String, String> {
    // A byte order mark overrules the encoding that is asked for.
    let (text, used, is_damaged) = encoding.decode(bytes);
    if is_damaged {
        return Err(format!("it is not whole {} text", used.name()));
    }
    Ok(text.into_owned())
}
