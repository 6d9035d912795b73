//! Tables with commas, semicolons, tabs or blanks between their cells.

use super::Import;
use crate::io::Table;
use crate::io::table::restored;
use crate::model::{Field, ProblemKind, words};

/// A line's number and cells.
type Record = (usize, Vec<String>);

pub fn read(text: &str, problem: ProblemKind, table: &Table) -> Result<Import, String> {
    let mut records = cells(text).peekable();
    let head = records.peek().map(|(_, cells)| cells.clone()).unwrap_or_default();
    let has = |side: Field| head.iter().any(|cell| cell.eq_ignore_ascii_case(&side.key()));
    let sides = problem.axes_among(has).map_or_else(|| table.sides().collect(), |axes| problem.sides(axes));
    let table = &table.without_rows().with_sides(&sides, "");
    let mut import = Import { fields: table.fields.clone(), ..Import::default() };
    let Some((line, first)) = records.peek() else {
        return Ok(import);
    };
    let columns = if is_header(first, table) {
        let columns = named_columns(first, table, &mut import.notes).map_err(|cause| format!("row {line}: {cause}"))?;
        records.next();
        columns
    } else {
        unnamed_columns(first, table)
    };

    for (line, cells) in records {
        if let Some(extra) = cells.iter().skip(columns.len()).position(|cell| !cell.is_empty()) {
            let column = columns.len() + extra;
            return Err(format!(
                "row {line}, column {}: {} is beyond the last column",
                column + 1,
                words::quoted(&cells[column])
            ));
        }
        if let Some(column) = cells.iter().position(|cell| swallowed_rows(cell, columns.len())) {
            return Err(format!(
                "row {line}, column {}: a quotation mark is opened here and not closed in this row",
                column + 1
            ));
        }
        let cell =
            |field| columns.iter().position(|&column| column == Some(field)).and_then(|column| cells.get(column));
        import.push(line, table.row_from(|field| cell(field).map_or("", |text| restored(text))))?;
    }
    Ok(import)
}

/// The rows that are not blank.
pub fn cells(text: &str) -> impl Iterator<Item = Record> {
    records(text, separator(text)).filter(|(_, cells)| cells.iter().any(|cell| !cell.is_empty()))
}

/// Cells copied from a spreadsheet, if the text is more than one cell and has no header.
pub fn grid(text: &str, table: &Table) -> Option<Vec<Vec<String>>> {
    let cells: Vec<_> = records(text, Some(b'\t')).map(|(_, cells)| cells).collect();
    let is_grid = text.contains('\t') || (cells.len() > 1 && separator(text).is_none() && !text.trim().contains(' '));
    (is_grid && !is_header(cells.first()?, table)).then_some(cells)
}

/// The separator of the first line that has one. `None` stands for runs of blanks.
fn separator(text: &str) -> Option<u8> {
    let first_line = text.lines().find(|line| !line.trim().is_empty())?;
    let unquoted: String = first_line.split('"').step_by(2).collect();
    [b'\t', b';', b','].into_iter().find(|&separator| unquoted.contains(char::from(separator)))
}

fn records(text: &str, separator: Option<u8>) -> Box<dyn Iterator<Item = Record> + '_> {
    let Some(separator) = separator else {
        return Box::new(
            (1..).zip(text.lines()).map(|(line, text)| (line, text.split_whitespace().map(str::to_owned).collect())),
        );
    };
    let reader =
        csv::ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes());
    let (bytes, mut line, mut counted) = (text.as_bytes(), 1, 0);
    // A flexible reader of valid text in memory has no way to fail.
    Box::new(reader.into_records().map_while(Result::ok).map(move |record| {
        // The reader's own line numbers leave out blank lines, and lag behind CR LF.
        let offset = record.position().map_or(0, |position| position.byte() as usize);
        let start = offset + bytes[offset..].iter().take_while(|byte| b"\r\n".contains(byte)).count();
        let ends_line = |&at: &usize| bytes[at] == b'\n' || (bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n'));
        line += (counted..start).filter(ends_line).count();
        counted = start;
        (line, record.iter().map(|cell| cell.trim().to_owned()).collect())
    }))
}

/// Whether a cell holds what look like whole rows, as it does after a stray quotation mark.
fn swallowed_rows(cell: &str, columns: usize) -> bool {
    let is_row = |line: &str| {
        line.matches([',', ';', '\t']).count() + 1 >= columns && line.contains(|c: char| c.is_ascii_digit())
    };
    cell.lines().skip(1).any(is_row)
}

fn field_named(header: &str, table: &Table) -> Option<Field> {
    table.fields.iter().copied().find(|field| header.eq_ignore_ascii_case(&field.key()))
}

fn is_number(cell: &str) -> bool {
    cell.trim_start_matches(['-', '+', '.']).starts_with(|character: char| character.is_ascii_digit())
}

fn is_header(cells: &[String], table: &Table) -> bool {
    cells.iter().any(|cell| field_named(cell, table).is_some_and(Field::is_side))
        || !cells.iter().any(|cell| is_number(cell))
}

fn named_columns(headers: &[String], table: &Table, notes: &mut Vec<String>) -> Result<Vec<Option<Field>>, String> {
    let columns: Vec<_> = headers.iter().map(|header| field_named(header, table)).collect();
    let found = || words::listed(headers.iter().take(12).map(|header| words::quoted(header)), "and");
    if let Some(missing) = table.sides().find(|&side| !columns.contains(&Some(side))) {
        return Err(format!("there is no column \"{missing}\"; the header has {}", found()));
    }
    if let Some(twice) =
        table.fields.iter().find(|&&field| columns.iter().filter(|&&column| column == Some(field)).count() > 1)
    {
        return Err(format!("the column \"{twice}\" comes twice"));
    }
    let unused = headers.iter().zip(&columns).filter(|(header, column)| column.is_none() && !header.is_empty());
    notes.extend(unused.map(|(header, _)| format!("the column {} is not used", words::quoted(header))));
    Ok(columns)
}

/// Without a header the columns are the table's own. The name comes first or last, and may be missing.
fn unnamed_columns(first: &[String], table: &Table) -> Vec<Option<Field>> {
    let mut fields: Vec<_> =
        table.fields.iter().copied().filter(|&field| field != Field::Name && field != Field::Enabled).collect();
    let numbers = first.iter().take_while(|cell| is_number(cell)).count();
    if numbers == 0 {
        fields.insert(0, Field::Name);
    } else if numbers >= table.sides().count()
        && numbers + 1 == first.len()
        && crate::io::values::switch(&first[numbers]).is_err()
    {
        fields.insert(numbers.min(fields.len()), Field::Name);
    }
    fields.into_iter().map(Some).collect()
}
