use calamine::{Data, Reader, Xlsx};

use super::*;

const NAMES: &str = "name,length,count\n=1+1,2000,40\n\"<b>&\"\"\",900,30\nСтойка %%d,1500,1\n";

fn exported(extension: &str) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("plan").with_extension(extension);
    let done =
        orthopack(["cut", "-", "--stock", "6000", "--paper", "letter", "--output", path.to_str().unwrap()], NAMES);
    assert_eq!(done.exit, 0, "{}", done.errors);
    std::fs::read(path).unwrap()
}

#[test]
fn names_stay_text_in_a_workbook() {
    let mut workbook = Xlsx::new(std::io::Cursor::new(exported("xlsx"))).unwrap();
    let sheet = workbook.sheet_names()[0].clone();
    let cells = workbook.worksheet_range(&sheet).unwrap();
    for cell in [Data::String("=1+1".into()), Data::String("<b>&\"".into()), Data::Float(900.0)] {
        assert!(cells.cells().any(|(.., other)| *other == cell), "{cell}");
    }
    assert!(workbook.worksheet_formula(&sheet).unwrap().is_empty());
}

#[test]
fn a_dxf_is_at_true_scale_with_its_text_escaped() {
    let text = String::from_utf8(exported("dxf")).unwrap();
    let outlines = text.split("POLYLINE\r\n  8\r\nPARTS").skip(1);
    let xs = |outline: &str| {
        outline
            .split("\n 10\r\n")
            .skip(2)
            .take(2)
            .map(|rest| rest.lines().next().unwrap().parse().unwrap())
            .collect::<Vec<f64>>()
    };
    let widths: std::collections::BTreeSet<_> = outlines.map(xs).map(|xs| (xs[1] - xs[0]).to_string()).collect();
    assert_eq!(Vec::from_iter(widths), ["1500", "2000", "900"]);
    assert!(text.is_ascii() && text.contains("\\U+0421") && !text.contains("%%"));
}

#[test]
fn pictures_and_reports_have_their_format_and_paper() {
    assert!(exported("png").starts_with(b"\x89PNG"));
    assert!(String::from_utf8_lossy(&exported("pdf")).contains("[0 0 612 792]"));
}
