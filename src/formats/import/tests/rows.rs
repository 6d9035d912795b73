//! Which row is the header, and which rows are items.

use super::*;
use crate::problems::ProblemKind::{Bins, Cut, Strip};

#[test]
fn the_header_is_the_row_that_fits_best() {
    for text in [
        "Opening width,900\nOpening height,2000\n\nName,Width,Height,Qty\ndoor,700,400,6",
        "Name,\"Size, cm\",,Qty\n,Width,Height,\ndoor,70,40,6",
        ",Finished,,Cutting,,\nName,Width,Height,Width,Height,Qty\ndoor,690,390,700,400,6",
        "Widths and heights of the doors\ndoor,700,400,6",
        "# name height width count\ndoor 400 700 6",
        "| Name | Width | Height | Qty |\n|---|---:|---:|---|\n| door | 700 | 400 | 6 |",
        "- door 700x400 - 6 pcs",
        "door 6 @ 700 x 400",
    ] {
        assert_reads(Strip, text, "door 700 400 6");
    }
    assert_reads(Cut, "Bar length\n700", "700");
}

#[test]
fn a_table_of_stock_or_of_results_is_passed_over_and_reported() {
    let parts = "Name,Width,Height,Qty\ndoor,700,400,6";
    for (text, header_row) in [
        (
            format!("Stock\nName,Width,Height,Qty\nply,2440,1220,9\n\nParts\n{parts}"),
            2,
        ),
        (format!("Sheet width,Sheet height\n2440,1220\n\n{parts}"), 1),
        (
            format!("{parts}\n\nStock\nName,Width,Height,Qty\nply,2440,1220,9"),
            5,
        ),
        (format!("{parts}\nId,Width,Height,X,Y\n1,700,400,0,0"), 3),
        (format!("{parts}\n\nItem,Qty,Price\nscrew,40,3"), 4),
    ] {
        let remedy = format!("use --header-row {header_row}.");
        assert_doubts(Bins, text, "door 700 400 6", &remedy);
    }
}

#[test]
fn a_total_is_never_cut() {
    let list = "Mark,Count,Length\nA,2,1000\nB,1,500\n";
    let rows = "A 1000 2 / B 500 1";
    for total in [
        "Total,3,2500",
        "Grand total: 3,,1500",
        "Total length (mm),,2500",
        "Gesamtlänge,,2500",
        "Kitchen total,3,2500",
        ",3,",
        "Total,3,2500\nTotal with waste,,2750\nAverage,,750",
        "\nKerf,,3\nStock length,,6000",
    ] {
        assert_reads(Cut, format!("{list}{total}"), rows);
    }
    assert_doubts(
        Cut,
        format!("{list},3,2500"),
        rows,
        "adds up the rows above",
    );
}

#[test]
fn a_total_is_held_against_the_counts() {
    let text = "name,length,qty\na,500,4\nb,300,2\nTotal,,9";
    let doubt = "row 4 is 9, but the counts above it add up to 6";
    assert_doubts(Cut, text, "a 500 4 / b 300 2", doubt);
    let text = "name,length,qty\na,500,4\nSubtotal,,4\nb,300,2\nSubtotal,,2\nc,200,5\nTotal,,11";
    assert_reads(Cut, text, "a 500 4 / b 300 2 / c 200 5");
    let text = "name,length,qty,type\na,500,4,\nscrew,30,20,hardware\nTotal,,24,";
    assert_reads(Cut, text, "a 500 4");
}

#[test]
fn a_total_in_an_unknown_language_is_known_by_its_figures() {
    let text = "name,length,qty\na,500,4\nb,300,2\nc,700,1\nToplam,3300,7";
    assert_doubts(
        Cut,
        text,
        "a 500 4 / b 300 2 / c 700 1",
        "adds up the rows above",
    );
}

#[test]
fn an_item_may_look_like_a_total() {
    let text = "name,length\nrail,900\nTotal station bracket,300";
    let rows = "rail 900 / Total station bracket 300";
    assert_doubts(Cut, text, rows, "a total in row 3");
    assert_reads(
        Cut,
        "length,count\n100,1\n200,1\n300,2",
        "100 1 / 200 1 / 300 2",
    );
    assert_reads(Cut, "name,length,note\nrail,900,4 in total", "rail 900");
}

#[test]
fn rows_that_are_no_parts_are_skipped_with_a_note() {
    let text = "Name,Length,Qty,Type,Remark\nrail,900,2,Bar,\n,,,,drill it\n\
                hinge,80,4,Hardware,\n(offcut),300,1,Bar,\nNote,cut square,,,";
    assert_reads(Cut, text, "rail 900 2");
    let notes = read(Cut, text, &Reading::default())
        .unwrap()
        .notes
        .join("; ");
    for note in [
        "row 3 (continuing the row above)",
        "row 4 (hardware or edging)",
        "row 5 (an offcut)",
        "row 6 (a comment)",
    ] {
        assert!(notes.contains(note), "{notes}");
    }
}

#[test]
fn a_row_that_may_be_a_part_is_skipped_with_a_warning() {
    let text = "name,w,h,qty\ndoor,7,4,2\nhinge,-,n/a,4";
    assert_doubts(Strip, text, "door 7 4 2", "Skipped row 3 (without a size)");
    let text = "name,length\n18 mm oak\nrail,900\nMDF\npost,800";
    assert_doubts(Cut, text, "rail 900 / post 800", "row 4 (a title)");
    let text = "rail,900,2\nname,length,qty\npost,800,1";
    assert_doubts(Cut, text, "post 800 1", "row 1 (above the table)");
}

#[test]
fn a_row_with_half_a_size_stays_to_be_reported_at_its_cell() {
    assert_reads(
        Strip,
        "name,w,h\ndoor,7,\nlid,wide,4",
        "door 7 / lid wide 4",
    );
}

#[test]
fn a_long_line_is_found_whatever_ends_the_lines() {
    let text = format!("length\r5\r{}", "9".repeat(limits::LINE_BYTES + 1));
    assert_refuses(Cut, text, "row 3 is over the limit");
}
