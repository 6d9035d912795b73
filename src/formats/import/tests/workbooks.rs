//! Workbooks in all three formats.

use std::io::{Cursor, Write};

use rust_xlsxwriter::{Format, Workbook, Worksheet};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::*;
use crate::problems::ProblemKind::Cut;

/// Written by xlwt. The first sheet is hidden. The second has a material that is merged over two
/// rows, a hidden row and a computed length, and the third a formula with no value.
const OLD_WORKBOOK: &[u8] = include_bytes!("../../../../tests/cases/old-workbook.xls");

fn add_sheet<'a>(book: &'a mut Workbook, name: &str, rows: &[&str]) -> &'a mut Worksheet {
    let sheet = book.add_worksheet().set_name(name).unwrap();
    for (index, row) in (0..).zip(rows) {
        sheet.write_row(index, 0, row.split(',')).unwrap();
    }
    sheet
}

#[test]
fn the_sheet_of_parts_is_found_and_other_lists_are_reported() {
    let mut book = Workbook::new();
    add_sheet(&mut book, "Stock", &["length,count", "6000,9"]);
    add_sheet(&mut book, "Old", &["length", "999"]).set_hidden(true);
    add_sheet(&mut book, "Frame", &["length", "500"]);
    assert_reads(Cut, book.save_to_buffer().unwrap(), "500");
    add_sheet(&mut book, "Door", &["length", "700"]);
    assert_doubts(
        Cut,
        book.save_to_buffer().unwrap(),
        "500",
        "use --instance 4",
    );
}

#[test]
fn a_part_that_is_merged_over_two_rows_is_one_part() {
    let mut book = Workbook::new();
    let sheet = add_sheet(&mut book, "A", &["name,length,remark", ",,left", ",,right"]);
    for (column, text) in [(0, "rail"), (1, "900")] {
        sheet
            .merge_range(1, column, 2, column, text, &Format::new())
            .unwrap();
    }
    assert_reads(Cut, book.save_to_buffer().unwrap(), "rail 900");
}

#[test]
fn a_hidden_column_that_is_used_is_reported() {
    let mut book = Workbook::new();
    let sheet = add_sheet(&mut book, "A", &["length,cut length", "900,910"]);
    sheet.set_column_hidden(1).unwrap();
    assert_doubts(
        Cut,
        book.save_to_buffer().unwrap(),
        "910",
        "\"cut length\" hidden",
    );
}

#[test]
fn a_formula_that_was_stored_as_zero_is_not_a_count_of_zero() {
    let mut book = Workbook::new();
    let sheet = add_sheet(&mut book, "A", &["length,count", "900"]);
    sheet.write_formula(1, 1, "=2*6").unwrap();
    assert_refuses(
        Cut,
        book.save_to_buffer().unwrap(),
        "row 2, column 2: its formula",
    );
    book.worksheet_from_index(0)
        .unwrap()
        .set_formula_result(1, 1, "12");
    assert_reads(Cut, book.save_to_buffer().unwrap(), "900 12");
}

#[test]
fn an_error_is_no_material_and_a_computed_length_is_rounded_down() {
    assert_refuses(
        Cut,
        "length,material\n9,#REF!",
        "row 2, column 2: it holds the error",
    );
    assert_reads(Cut, "length\n666.666666666667", "666.666666");
    assert_reads(Cut, "length (m)\n0.333333333333333", "333.333333");
}

#[test]
fn an_old_workbook_is_read_as_a_new_one_is() {
    let rows = "rail 1200 4 steel / post 333.333333 2 steel";
    assert_doubts(Cut, OLD_WORKBOOK, rows, "hidden parts, in row 3");
    let reading = Reading {
        instance: Some(3),
        ..Reading::default()
    };
    assert!(
        read(Cut, OLD_WORKBOOK, &reading)
            .unwrap_err()
            .contains("its formula")
    );
}

#[test]
fn a_damaged_old_workbook_is_read_or_refused() {
    for at in (0..OLD_WORKBOOK.len()).step_by(7) {
        let mut bytes = OLD_WORKBOOK.to_vec();
        bytes[at] ^= 0xff;
        if let Ok(import) = read(Cut, bytes, &Reading::default()) {
            assert_eq!(import.lines.len(), import.rows.len());
        }
    }
}

fn ods_of(content: &str) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default();
    archive.start_file("content.xml", options).unwrap();
    archive.write_all(content.as_bytes()).unwrap();
    archive.finish().unwrap().into_inner()
}

#[test]
fn an_ods_file_hides_and_merges_as_the_others_do() {
    let cell = |attributes: &str, text: &str| {
        format!("<table:table-cell {attributes}><text:p>{text}</text:p></table:table-cell>")
    };
    let row = |attributes: &str, cells: [String; 2]| {
        format!(
            "<table:table-row {attributes}>{}</table:table-row>",
            cells.concat()
        )
    };
    let header = row("", [cell("", "material"), cell("", "length")]);
    let old = row("", [cell("", "ash"), cell("", "999")]);
    let first = row(
        "",
        [
            cell("table:number-rows-spanned='2'", "oak"),
            cell("", "900"),
        ],
    );
    let second = row("table:visibility='filter'", [cell("", ""), cell("", "800")]);
    let content = format!(
        "<style:style style:name='s'><style:table-properties table:display='false'/></style:style>\
         <table:table table:name='Old' table:style-name='s'>{header}{old}</table:table>\
         <table:table table:name='New'>{header}{first}{second}</table:table>"
    );
    assert_doubts(
        Cut,
        ods_of(&content),
        "900 oak / 800 oak",
        "hidden parts, in row 3",
    );
}

#[test]
fn a_workbook_opens_at_its_first_sheet_with_a_header() {
    let mut book = Workbook::new();
    book.add_worksheet().write(0, 0, 2026).unwrap();
    let sheet = book.add_worksheet();
    sheet.write_row(2, 1, ["Länge", "Name"]).unwrap();
    sheet.write(4, 1, 1.125).unwrap();
    sheet.write(4, 2, "\"a\"\tb").unwrap();
    let bytes = book.save_to_buffer().unwrap();

    let import = read(ProblemKind::Cut, bytes, &Reading::default()).unwrap();
    assert_eq!(import.instance, 2);
    assert_eq!(import.lines[0], 5);
    assert_eq!(import.rows[0].join("|"), "\"a\" b|1.125||");
}

/// An ods workbook with that many equal rows, each of which starts with that many empty cells.
fn ods(rows: u64, empty_cells: u64) -> Vec<u8> {
    let content = format!(
        "<table:table table:name='A'>\
         <table:table-row table:number-rows-repeated='{rows}'>\
         <table:table-cell table:number-columns-repeated='{empty_cells}'/>\
         <table:table-cell><text:p>a&amp;b</text:p></table:table-cell>\
         <table:table-cell office:value='4' table:number-columns-repeated='2'>\
         <text:p>4,00</text:p></table:table-cell>\
         </table:table-row></table:table>"
    );
    ods_of(&content)
}

#[test]
fn repeats_in_an_ods_file_count_up_to_a_limit() {
    assert_eq!(clean(ProblemKind::Strip, ods(2, 1)), "a&b 4 4 / a&b 4 4");
    let refusal = clean(ProblemKind::Strip, ods(u64::MAX, 1 << 40));
    assert!(refusal.contains("over the limit"));
}
