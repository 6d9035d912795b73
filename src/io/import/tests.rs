use proptest::prelude::*;

use super::*;
use crate::model::Field;

fn parse(text: &str) -> Result<Import, String> {
    Import::parse(text, ProblemKind::Strip, Job::new(ProblemKind::Strip).items(), 1)
}

/// Each row as its line number and its cells.
fn rows(text: &str) -> Vec<String> {
    let import = parse(text).unwrap();
    import.lines.iter().zip(&import.rows).map(|(line, row)| format!("{line}: {}", row.join("|"))).collect()
}

#[test]
fn columns_are_found_by_name_and_rows_keep_their_lines() {
    assert_eq!(rows("Height,name,width\r\n3,\"a, b\",4\r\n\r\n5,,6\r\n"), ["2: a, b|4|3||", "4: |6|5||"]);
}

#[test]
fn without_a_header_the_order_is_width_height_count() {
    assert_eq!(rows("4\t3\t2\n5\t6"), ["1: |4|3|2|", "2: |5|6||"]);
    assert_eq!(rows("door\t4\t3"), ["1: door|4|3||"]);
    assert_eq!(rows("4 3 2 door"), ["1: door|4|3|2|"]);
}

#[test]
fn the_strip_benchmark_formats_bring_their_width() {
    for text in ["2 \r\n9 8\r\n4 3\r\n5 6\r\n", "2\t\n9\t8\t\n1\t4\t3\n2\t5\t6", " 2\n 9\n 1 4 3\n 2 5 6\n"] {
        assert_eq!(rows(text), ["3: |4|3||", "4: |5|6||"]);
        assert_eq!(parse(text).unwrap().settings[0].1, "9");
    }
    assert_eq!(rows("1\n9 8\n1 4 3 7 7 0"), ["3: |4|3|7|"]);
}

#[test]
fn what_cannot_be_kept_is_named() {
    for (text, message) in [
        ("width,depth\n1,2", "row 1: there is no column \"height\""),
        ("width,height,width\n1,2,3", "comes twice"),
        ("width,height\n1,2\n1,5,2", "row 3, column 3"),
        ("width,height,name\n1,2,\"a\n3,4,b\n", "row 2, column 3: a quotation mark"),
        ("3\n9 8\n4 3\n5 6", "announces 3 items, but lists 2"),
        ("2\n9 8\n4 3\n5", "row 4 has 1 value"),
    ] {
        let error = parse(text).unwrap_err();
        assert!(error.contains(message), "{error}");
    }
    assert_eq!(parse("width,height,colour\n1,2,red").unwrap().notes, ["the column \"colour\" is not used"]);
}

#[test]
fn a_formula_is_written_as_text_and_read_back() {
    let mut table = Job::new(ProblemKind::Strip).items().clone();
    table.rows.push(table.row_from(|field| if field == Field::Name { "=1+1" } else { "-2" }));
    let text = table.to_delimited([0], b',');
    assert!(text.contains("\n'=1+1,-2,"), "{text}");
    assert_eq!(parse(&text).unwrap().rows, table.rows);
}

proptest! {
    #![proptest_config(crate::testing::seeded(500))]

    #[test]
    fn any_text_is_read_or_refused(text in "(width|height|count|[0-9]{1,3}|[-,;.\"'\t\r\n é]){0,30}") {
        if let Ok(import) = parse(&text) {
            prop_assert!(import.lines.is_sorted() && import.lines.len() == import.rows.len());
            prop_assert!(import.rows.iter().all(|row| row.len() == 5));
        }
    }
}
