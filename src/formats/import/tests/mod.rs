mod columns;
mod encodings;
mod other_programs;
mod rows;
mod workbooks;

use proptest::prelude::*;

use super::*;
use crate::formats::delimited::Dialect;
use crate::problems::ProblemKind;
use crate::testing::seeded;

fn read(
    problem: ProblemKind,
    bytes: impl AsRef<[u8]>,
    reading: &Reading,
) -> Result<Import, String> {
    let job = Job::new(problem);
    let source = Source::of(bytes.as_ref().to_vec(), None)?;
    Import::read(&source, &job, job.items(), reading).map_err(|error| error.to_string())
}

fn parse(text: &str) -> Result<Import, String> {
    read(ProblemKind::Strip, text, &Reading::default())
}

/// The cells that are not empty, with a slash between rows, or else why they cannot be read.
fn clean(problem: ProblemKind, bytes: impl AsRef<[u8]>) -> String {
    let import = match read(problem, bytes, &Reading::default()) {
        Ok(import) => import,
        Err(error) => return error,
    };
    let mut rows = Vec::new();
    for row in &import.rows {
        let mut cells = row.to_vec();
        cells.retain(|cell| !cell.is_empty());
        rows.push(cells.join(" "));
    }
    rows.join(" / ")
}

/// The warnings that the command line would give, one a line.
fn warnings(problem: ProblemKind, bytes: impl AsRef<[u8]>) -> String {
    let import = read(problem, bytes, &Reading::default()).unwrap();
    let warnings: Vec<_> = import.doubts.iter().map(Doubt::for_command_line).collect();
    warnings.join("\n")
}

/// Checks that a file gives those rows, in the form of [`clean`], and that nothing is in doubt.
#[track_caller]
fn assert_reads(problem: ProblemKind, bytes: impl AsRef<[u8]>, rows: &str) {
    let text = String::from_utf8_lossy(bytes.as_ref());
    assert_eq!(clean(problem, &bytes), rows, "{text}");
    assert_eq!(warnings(problem, &bytes), "", "{text}");
}

/// Checks that a file gives those rows, with a warning that has those words.
#[track_caller]
fn assert_doubts(problem: ProblemKind, bytes: impl AsRef<[u8]>, rows: &str, words: &str) {
    let text = String::from_utf8_lossy(bytes.as_ref());
    assert_eq!(clean(problem, &bytes), rows, "{text}");
    let warnings = warnings(problem, &bytes);
    assert!(warnings.contains(words), "{text}\n{warnings}");
}

#[track_caller]
fn assert_refuses(problem: ProblemKind, bytes: impl AsRef<[u8]>, words: &str) {
    let text = String::from_utf8_lossy(bytes.as_ref());
    let refusal = read(problem, &bytes, &Reading::default()).map(|import| import.rows);
    assert!(
        refusal.as_ref().is_err_and(|cause| cause.contains(words)),
        "{text}\n{refusal:?}"
    );
}

/// Each row as its line number and its cells.
fn rows(text: &str) -> Vec<String> {
    let import = parse(text).unwrap();
    import
        .lines
        .iter()
        .zip(&import.rows)
        .map(|(line, row)| format!("{line}: {}", row.join("|")))
        .collect()
}

#[test]
fn columns_are_found_by_name_and_rows_keep_their_lines() {
    assert_eq!(
        rows("Height,name,width\r\n3,\"a, b\",4\r\n\r\n5,,6\r\n"),
        ["2: a, b|4|3||", "4: |6|5||"]
    );
}

#[test]
fn without_a_header_the_order_is_width_height_count() {
    assert_eq!(rows("4\t3\t2\n5\t6"), ["1: |4|3|2|", "2: |5|6||"]);
    assert_eq!(rows("door\t4\t3"), ["1: door|4|3||"]);
    assert_eq!(rows("4 3 2 door"), ["1: door|4|3|2|"]);
}

#[test]
fn the_strip_benchmark_formats_bring_their_width() {
    for text in [
        "2 \r\n9 8\r\n4 3\r\n5 6\r\n",
        "2\t\n9\t8\t\n1\t4\t3\n2\t5\t6",
        " 2\n 9\n 1 4 3\n 2 5 6\n",
    ] {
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
        (
            "width,height,name\n1,2,\"a\n3,4,b\n",
            "row 2, column 3: a quotation mark",
        ),
        ("3\n9 8\n4 3\n5 6", "announces 3 items, but lists 2"),
        ("2\n9 8\n4 3\n5", "row 4 has 1 value"),
    ] {
        let error = parse(text).unwrap_err();
        assert!(error.contains(message), "{error}");
    }
    assert_eq!(
        parse("width,height,colour\n1,2,red").unwrap().notes,
        ["the column \"colour\" is not used"]
    );
}

#[test]
fn a_formula_is_written_as_text_and_read_back() {
    let mut table = Job::new(ProblemKind::Strip).items().clone();
    let row = table.row_from(|field| if field == Field::Name { "=1+1" } else { "-2" });
    table.rows.push(row);
    let text = Dialect::default().table(&table, [0], None);
    assert!(text.contains("\n'=1+1,-2,"), "{text}");
    assert_eq!(parse(&text).unwrap().rows, table.rows);
}

#[test]
fn ordinary_cut_lists_read_as_their_clean_form() {
    for text in [
        "Cut list, job 12\n\nPart,Length (cm),Qty\nrail,120.05,3\n\
         Part,Length (cm),Qty\npost,80,2\nTotal,520.15,5",
        "sep=|\nQTY|NAME|LENGTH\n3 pcs|rail|1,200.5\n2 pcs|post|0.8 m",
        "Pos;Bezeichnung;Länge [mm];Stück\n1;rail;1.200,5;3 Stk.\n2;post;800;2\n;Summe;;5",
        "Désignation\tLongueur (m)\tQté\rrail\t1,2005\t3\rpost\t0,8\t2\r",
        "Descripción;Largo;Cant.\nrail;1 200,5;3\n\nPostes\npost;800;2",
        "Наименование;Длина, м;Кол-во, шт.\n\
         rail;1,2005;3 шт\npost;0,800;2\nИТОГО:;;5",
        "name,length,count\n-,[m],pcs\nrail,1.2005,3\npost,0.8,2",
        "3 pcs 1200.5 rail\n2 pcs 80 cm post",
        "name;length;qty\nrail;1200,5;3\npost;800;2\n;;5",
        "rail 3 × 1200.5\npost 800х2",
        "# frame\nrail 1200½ mm 3 pcs\npost 80 cm 2",
        "name, length, count\nrail, \"3 x 1200.5\",\npost, 800, x2",
        "N,frame\nK,3\nS,6000,10\nP,1200.5,3,rail\nP,800,2,post",
    ] {
        assert_eq!(
            clean(ProblemKind::Cut, text),
            "rail 1200.5 3 / post 800 2",
            "{text}"
        );
    }
    assert_eq!(clean(ProblemKind::Cut, "Длина, мм\n1499,5\n"), "1499.5");
    assert_eq!(
        clean(ProblemKind::Cut, "Länge;Anzahl\n1.200;1.000"),
        "1200 1000"
    );
}

#[test]
fn ordinary_lists_of_rectangles_read_as_their_clean_form() {
    for text in [
        "ID,WIDTH,HEIGHT,PROFIT,COPIES\na,60,40.5,1,2",
        "Length,Width,Qty,Material,Label,Enabled\n60,40.5,2,oak,a,true\n9,9,1,oak,b,false",
        "Designation;Quantity;Length;Width;Thickness\na;2;60 mm;~ 40,5 mm;18 mm",
        "Model;Size (cm);Qty\na;6x4,05;2",
        "a 60 x 40.5 x 2",
        "a 2 x 60x40.5",
        "6 х 4,05 см 2 a",
    ] {
        assert_eq!(clean(ProblemKind::Strip, text), "a 60 40.5 2", "{text}");
    }
    assert_eq!(
        clean(ProblemKind::Bins, "X,Y,Z,ORIENTED\n1,2,3,1"),
        "1 2 3 no"
    );
    assert_eq!(clean(ProblemKind::Bins, "L,W,H\n1,2,3"), "1 3 2");
    assert_eq!(
        clean(
            ProblemKind::Filters,
            "Filter\tSize\tPrice\nF7\t592x287x600\t€ 45,50"
        ),
        "F7 592 287 45.5"
    );
}

/// Checks that a text is refused with the name of an option, and returns its first row once the
/// reading settles it.
fn settled(problem: ProblemKind, text: &str, option: &str, reading: &Reading) -> String {
    let refusal = clean(problem, text);
    assert!(refusal.contains(option), "{refusal}");
    read(problem, text, reading).unwrap().rows[0].join("|")
}

#[test]
fn an_ambiguous_decimal_sign_names_the_option_that_settles_it() {
    let reading = Reading {
        decimal: Some(Decimal::Comma),
        ..Reading::default()
    };
    let row = settled(ProblemKind::Cut, "length\n1,200", "--decimal", &reading);
    assert_eq!(row, "|1.2||");
}

#[test]
fn an_ambiguous_separator_names_the_option_that_settles_it() {
    let refusal = clean(ProblemKind::Cut, "900\n1200,5");
    assert!(refusal.starts_with("row 2: \"1200,5\" may be one number or two"));

    let reading = Reading {
        separator: Some(Separator::COMMA),
        ..Reading::default()
    };
    let row = settled(ProblemKind::Cut, "1,200", "--separator", &reading);
    assert_eq!(row, "|1|200|");
}

#[test]
fn ambiguous_columns_name_the_option_that_settles_them() {
    let columns = vec![
        Column::Is(Field::Height),
        Column::Unused,
        Column::Is(Field::Width),
    ];
    let reading = Reading {
        columns: Some(columns),
        ..Reading::default()
    };
    let option = "--columns width,height,skip";
    let row = settled(ProblemKind::Strip, "L,W,H\n1,2,3", option, &reading);
    assert_eq!(row, "|3|1||");
}

#[test]
fn skipped_rows_are_reported() {
    let notes = parse("Shelves\nw,h,use\n1,2,yes\n3,4,no\nw,h,use\nTotal,6,")
        .unwrap()
        .notes;
    assert_eq!(
        notes,
        [
            "skipped row 6 (a total)",
            "skipped row 1 (above the table)",
            "skipped row 4 (switched off)",
            "skipped row 5 (the header again)"
        ]
    );
}

/// A pattern for texts that are made of the words and signs which the reader looks for.
const TABLE_LIKE: &str = "(width|height|length|size|count|Total|material|rotation_xyz|\
    Airflow|cfm|mm|sep=|P|S|K|LT|\
                          [0-9]{1,3}|\
                          [-,;.\"'\t\r\n é#x×½/|()]){0,30}";

fn check_read_or_refused(problem: ProblemKind, text: &str) {
    let Ok(import) = read(problem, text, &Reading::default()) else {
        return;
    };
    assert!(import.lines.is_sorted());
    assert_eq!(import.lines.len(), import.rows.len());
    for row in &import.rows {
        assert_eq!(row.len(), import.fields.len());
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn any_text_is_read_or_refused(
        text in TABLE_LIKE,
        problem in prop::sample::select(&ProblemKind::ALL[..]),
    ) {
        check_read_or_refused(problem, &text);
    }
}
