//! The top of a table as the reader sees it, for the user to check and correct.

use super::head::Head;
use super::{Page, assignment};
use crate::formats::import::header::Meaning;
use crate::formats::import::{Column, Import, Reading, Source, records, sheets};
use crate::job::{Job, Table};

/// The rows of an outline below its header. More show more of the table, in a taller dialog.
const SHOWN_ROWS: usize = 5;

/// The first rows of a table as they are cut into cells, and what each column is taken for.
#[derive(Default)]
pub struct Outline {
    /// There are none if the table has no header.
    pub titles: Vec<String>,
    pub rows: Vec<Vec<String>>,
    pub columns: Vec<Column>,
}

impl Import {
    /// The outline of a source, which is there even if its rows cannot be read.
    pub fn outline(source: &Source, job: &Job, table: &Table, reading: &Reading) -> Outline {
        let page = match source {
            Source::Text(text, _) if records::check_limits(text).is_err() => None,
            Source::Text(text, _) => Some(Page::of_text(text, reading)),
            Source::Workbook(sheets) => {
                let usual = || sheets::usual_number(sheets, job, table, reading);
                let sheet = sheets.get(reading.instance.unwrap_or_else(usual) - 1);
                let readable = sheet.filter(|sheet| records::check_limits(&sheet.text).is_ok());
                readable.map(Page::of_sheet)
            }
        };
        page.map_or_else(Outline::default, |page| {
            Outline::of(page, job, table, reading)
        })
    }
}

impl Outline {
    fn of(page: Page, job: &Job, table: &Table, reading: &Reading) -> Self {
        let head = Head::of(page, job.form, table, reading);
        let survey = head.survey();
        let titles = head.titles().to_vec();
        let rows = head.body().iter().take(SHOWN_ROWS);
        let rows: Vec<_> = rows.map(|(_, cells)| cells.clone()).collect();

        // Of a header that makes no sense as a whole, each title may still say something.
        let mut columns = head.columns(&survey).unwrap_or_else(|_| {
            let mut columns = assignment::named_fields(&survey);
            for &field in &table.fields {
                if let Some(index) = survey.find(Meaning::Is(field)) {
                    Column::set(&mut columns, index, Column::Is(field));
                }
            }
            columns
        });
        let width = rows.iter().map(Vec::len).fold(titles.len(), usize::max);
        columns.resize(width, Column::Unused);
        Self {
            titles,
            rows,
            columns,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.columns.is_empty()
    }
}
