//! Lists and tables as CSV or for the clipboard, written so that a spreadsheet takes each cell for
//! what it is.

mod apostrophes;

use serde::{Deserialize, Serialize};

use self::apostrophes::as_text;
pub(super) use self::apostrophes::restored;
use crate::drawing::List;
use crate::job::notation::{self, Decimal, Rate};
use crate::job::{Table, values};
use crate::model::{Field, Unit};

/// A cell with one of these signs is quoted, whatever the delimiter. The comma is not among them:
/// it needs no quotation marks between other delimiters, and a number must not have them.
const ALWAYS_QUOTED: [char; 5] = [';', '\t', '"', '\r', '\n'];

/// The sign between the cells of a CSV file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Delimiter {
    /// `,`
    #[default]
    Comma,
    /// `;`
    Semicolon,
    /// A tabulator.
    Tab,
}

impl Delimiter {
    pub(crate) const ALL: [Self; 3] = [Self::Comma, Self::Semicolon, Self::Tab];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Comma => "comma",
            Self::Semicolon => "semicolon",
            Self::Tab => "tab",
        }
    }

    fn sign(self) -> char {
        match self {
            Self::Comma => ',',
            Self::Semicolon => ';',
            Self::Tab => '\t',
        }
    }
}

/// The signs that the user's spreadsheet expects.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Dialect {
    pub delimiter: Delimiter,
    pub decimal: Decimal,
}

impl Dialect {
    /// The same with tabs, at which a spreadsheet divides what is pasted into it.
    pub fn for_clipboard(self) -> Self {
        Self {
            delimiter: Delimiter::Tab,
            ..self
        }
    }

    /// A result's list. Its unit has a column of its own, so that the other headers stay as scripts
    /// know them.
    pub fn list(self, list: &List) -> String {
        let mut titles = list.columns.clone();
        if list.unit.is_some() {
            titles.push(List::UNIT_COLUMN);
        }
        let mut text = String::new();
        self.add_line(&mut text, titles);
        for row in &list.rows {
            let (words, numbers) = row.cells.split_at(list.first_number);
            let words = words.iter().map(|cell| as_text(cell));
            let numbers = numbers.iter().map(|cell| self.number(cell));
            let unit = list.unit.map(|unit| unit.symbol().to_owned());
            self.add_line(&mut text, words.chain(numbers).chain(unit));
        }
        text
    }

    /// Some rows of an input table. The headers of lengths name the unit, as the reader of tables
    /// takes it.
    pub fn table(
        self,
        table: &Table,
        rows: impl IntoIterator<Item = usize>,
        unit: Option<Unit>,
    ) -> String {
        let title = |field: &Field| match unit {
            Some(unit) if field.is_length() => format!("{field} ({unit})"),
            _ => field.to_string(),
        };
        let mut text = String::new();
        self.add_line(&mut text, table.fields.iter().map(title));
        for row in rows {
            let cell = |&field: &Field| self.cell(field, table.cell(row, field), unit);
            self.add_line(&mut text, table.fields.iter().map(cell));
        }
        text
    }

    /// A number is written plainly however it was typed, since `1/2` would become a date.
    fn cell(self, field: Field, typed: &str, unit: Option<Unit>) -> String {
        let number = if field.holds_words() {
            None
        } else if field.is_length() {
            values::length(typed, unit.unwrap_or_default()).ok()
        } else if let Some(rate) = Rate::of_field(field) {
            let value = values::rate(rate, typed);
            return match value {
                Ok(value) => self.number(&notation::unambiguous(value.to_string())),
                Err(_) => as_text(typed),
            };
        } else {
            values::amount(typed).ok().map(|amount| amount.0)
        };
        match number {
            Some(number) => self.number(&number.to_string()),
            None => as_text(typed),
        }
    }

    /// Gives a number the user's decimal sign in place of its point.
    fn number(self, plain: &str) -> String {
        if self.decimal == Decimal::Comma {
            plain.replace('.', ",")
        } else {
            plain.to_owned()
        }
    }

    fn add_line(self, text: &mut String, cells: impl IntoIterator<Item = impl AsRef<str>>) {
        let delimiter = self.delimiter.sign();
        for (index, cell) in cells.into_iter().enumerate() {
            let cell = cell.as_ref();
            if index > 0 {
                text.push(delimiter);
            }
            if cell.contains(delimiter) || cell.contains(ALWAYS_QUOTED) {
                text.push('"');
                text.push_str(&cell.replace('"', "\"\""));
                text.push('"');
            } else {
                text.push_str(cell);
            }
        }
        text.push('\n');
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    /// The cells that a spreadsheet finds when it expects that delimiter.
    fn read_rows(text: &str, delimiter: Delimiter) -> Vec<csv::StringRecord> {
        csv::ReaderBuilder::new()
            .delimiter(delimiter.sign() as u8)
            .has_headers(false)
            .flexible(true)
            .from_reader(text.as_bytes())
            .into_records()
            .map(Result::unwrap)
            .collect()
    }

    fn assert_harmless_and_reversible(text: &str, delimiter: Delimiter) {
        assert_eq!(restored(&as_text(text)), text);

        let dialect = Dialect {
            delimiter,
            ..Dialect::default()
        };
        let mut line = String::new();
        dialect.add_line(&mut line, ["a", &as_text(text), "b"]);
        for expected_delimiter in Delimiter::ALL {
            for cell in read_rows(&line, expected_delimiter).iter().flatten() {
                assert!(!cell.starts_with(['=', '+', '-']), "{line:?}");
            }
        }
        let rows = read_rows(&line, delimiter);
        assert_eq!(restored(&rows[0][1]), text);
    }

    proptest! {
        #![proptest_config(seeded(3000))]

        #[test]
        fn no_spreadsheet_finds_a_formula_and_the_text_reads_back(
            text in "[x1/ '\",;\t\n=+-]{0,7}",
            delimiter in prop::sample::select(&Delimiter::ALL[..]),
        ) {
            assert_harmless_and_reversible(&text, delimiter);
        }
    }
}
