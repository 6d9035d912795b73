//! Finds the header and the first values among the titles at the top of a table.

use super::Page;
use super::assignment::assign;
use super::candidate::{Candidate, Fit};
use super::survey::Survey;
use crate::formats::import::products::is_number;
use crate::formats::import::records::{HEAD_ROWS, count_filled};
use crate::formats::import::{Column, Reading, Record, Separator, Unreadable, columns};
use crate::job::{Form, Table};

/// The cells that are looked at to tell what the columns hold. More would find a material that
/// first appears further down, and take longer.
const SAMPLED_CELLS: usize = 20_000;

/// The top of a table: its first rows that are not blank.
pub struct Head<'a> {
    records: Vec<Record>,
    header: Option<Candidate>,
    /// How well the header fits, if it names all the sides.
    pub fit: Option<Fit>,
    /// The line of the header of another table of sizes above this one.
    pub earlier_table: Option<usize>,
    /// The index of the first record below the header, or else of the first with values.
    start: usize,
    separator: Separator,
    form: &'a Form,
    table: &'a Table,
    reading: &'a Reading,
}

impl<'a> Head<'a> {
    pub fn of(page: Page, form: &'a Form, table: &'a Table, reading: &'a Reading) -> Self {
        let mut head = Self {
            records: first_records(page, reading.header_row.unwrap_or(0)),
            header: None,
            fit: None,
            earlier_table: None,
            start: 0,
            separator: page.separator,
            form,
            table,
            reading,
        };
        let first_values = head
            .records
            .iter()
            .take(HEAD_ROWS)
            .position(|(_, cells)| has_values(cells, page.separator));
        head.choose_header(first_values);
        head.start = match &head.header {
            Some(header) => header.rows.end,
            None => first_values.unwrap_or(0),
        };
        head
    }

    /// The titles of the columns. There are none if the table has no header.
    pub fn titles(&self) -> &[String] {
        self.header.as_ref().map_or(&[], |header| &header.titles)
    }

    /// The records that make up the header.
    pub fn header_rows(&self) -> &[Record] {
        let header = self.header.as_ref();
        header.map_or(&[], |header| &self.records[header.rows.clone()])
    }

    pub fn records_above(&self) -> &[Record] {
        let header = self.header.as_ref();
        &self.records[..header.map_or(self.start, |header| header.rows.start)]
    }

    /// The first records of the table's body.
    pub fn body(&self) -> &[Record] {
        &self.records[self.start..]
    }

    /// The line at which the header starts, or else the body.
    pub fn first_line(&self) -> usize {
        let first = self.header_rows().first().or(self.body().first());
        first.map_or(0, |&(line, _)| line)
    }

    /// What is known of the columns. There are none if the table has no header.
    pub fn survey(&self) -> Survey<'_> {
        match &self.header {
            Some(header) => self.survey_of(header),
            None => Survey::new(&[], &[], self.form, self.table),
        }
    }

    /// What each column holds: by the user's word, or else the survey's, or else its position.
    pub fn columns(&self, survey: &Survey) -> Result<Vec<Column>, Unreadable> {
        if let Some(columns) = &self.reading.columns {
            Ok(columns.clone())
        } else if self.header.is_some() {
            assign(survey, self.axes()).map_err(|error| error.in_row(self.first_line()))
        } else if let Some((_, cells)) = self.body().first() {
            Ok(columns::unnamed(cells, self.table))
        } else {
            Ok(Vec::new())
        }
    }

    fn axes(&self) -> Option<usize> {
        if self.form.has_any_axes() {
            self.reading.axes
        } else {
            Some(self.table.sides().count())
        }
    }

    fn survey_of<'s>(&'s self, candidate: &'s Candidate) -> Survey<'s> {
        let rows = candidate.sample(&self.records);
        Survey::new(&candidate.titles, &rows, self.form, self.table)
    }

    /// Takes the header that fits best. If none names all the sides, it takes the first that names
    /// any, so that the user is told what it lacks.
    fn choose_header(&mut self, first_values: Option<usize>) {
        let candidates = self.candidates();
        let fitting = self.fitting(&candidates);
        // Of equal ones this gives the last, and so the first of the table.
        let best = fitting.iter().rev().max_by_key(|(_, fit)| fit.score);
        if let Some(&(best, fit)) = best {
            let is_above = |(other, fit): &&(&Candidate, Fit)| {
                let between = self.records.get(other.rows.end..best.rows.start);
                let mut rows = between.unwrap_or_default().iter();
                fit.has_items && rows.any(|(_, cells)| has_values(cells, self.separator))
            };
            let earlier = fitting.iter().find(is_above);
            self.earlier_table = earlier.map(|(other, _)| self.records[other.rows.start].0);
            self.header = Some(best.clone());
            self.fit = Some(fit);
            return;
        }
        let is_comment = |candidate: &Candidate| {
            self.separator == Separator::Blanks
                && self.cells(candidate.rows.start)[0].starts_with('#')
        };
        let incomplete = candidates.iter().find(|candidate| !is_comment(candidate));
        self.header = match incomplete {
            Some(candidate) => Some(candidate.clone()),
            None => self
                .unknown_header(first_values)
                .map(|index| Candidate::of_row(&self.records, index)),
        };
    }

    fn candidates(&self) -> Vec<Candidate> {
        let rows = match self.reading.header_row {
            Some(_) => 1,
            None => HEAD_ROWS,
        };
        (0..self.records.len().min(rows))
            .flat_map(|index| Candidate::starting_at(&self.records, index, self.separator))
            .filter(|candidate| !candidate.is_prose(&self.records))
            .collect()
    }

    /// The candidates that name all the sides. A header that comes again starts no new table,
    /// unless the first was that of the stock.
    fn fitting<'c>(&self, candidates: &'c [Candidate]) -> Vec<(&'c Candidate, Fit)> {
        let mut fitting: Vec<(&Candidate, Fit)> = Vec::new();
        for candidate in candidates {
            let is_repeat = fitting.iter().any(|(earlier, fit)| {
                earlier.titles == candidate.titles && fit.has_items && !fit.is_of_stock
            });
            if !is_repeat
                && let Some(fit) =
                    candidate.fit(&self.records, &self.survey_of(candidate), self.axes())
            {
                fitting.push((candidate, fit));
            }
        }
        fitting
    }

    fn cells(&self, index: usize) -> &[String] {
        let (_, cells) = &self.records[index];
        cells
    }

    /// Words that nothing explains, right above the values and as many, are a header in another
    /// language. A text with no values at all is nothing but a header.
    fn unknown_header(&self, first_values: Option<usize>) -> Option<usize> {
        let last = self.records.len().min(HEAD_ROWS).checked_sub(1)?;
        let is_typed = self.separator == Separator::Blanks;
        if self.reading.header_row.is_some() {
            return Some(0);
        }
        let Some(values) = first_values else {
            return Some(if is_typed { 0 } else { last });
        };
        let mut above = values.checked_sub(1)?;
        if above > 0
            && Candidate::of_row(&self.records, above - 1)
                .rows
                .contains(&above)
        {
            above -= 1;
        }
        let is_as_wide = count_filled(self.cells(above)) >= count_filled(self.cells(values));
        (is_as_wide && !is_typed).then_some(above)
    }
}

/// The records from a line on: those that may be headers, and a sample of the rest.
fn first_records(page: Page, first_line: usize) -> Vec<Record> {
    let mut records = Vec::new();
    let mut cells = 0;
    for record in page.records().skip_while(|&(line, _)| line < first_line) {
        if records.len() > HEAD_ROWS && cells > SAMPLED_CELLS {
            break;
        }
        cells += record.1.len();
        records.push(record);
    }
    records
}

/// Whether a row has numbers, and is neither a comment nor a typed sentence with a number in it.
fn has_values(cells: &[String], separator: Separator) -> bool {
    let numbers = cells.iter().filter(|cell| is_number(cell)).count();
    let words = cells.len() - numbers;
    let is_sentence = separator == Separator::Blanks && words > numbers + 1;
    numbers > 0 && !is_sentence && !cells[0].starts_with('#')
}
