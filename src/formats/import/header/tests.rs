use super::labels::{self, TotalLabel};
use super::*;
use crate::job::notation::Rate;
use crate::model::Unit;

fn meaning(title: &str) -> Option<Meaning> {
    Header::read(title).map(|header| header.meaning)
}

#[track_caller]
fn assert_all_mean(titles: &str, expected: Meaning) {
    for title in titles.split('|') {
        assert_eq!(meaning(title), Some(expected), "{title}");
    }
}

#[test]
fn the_head_noun_gives_the_meaning() {
    assert_all_mean(
        "Bar Length|Length of bar|CutLength_mm|Stablänge|Zuschnittlänge|Longueur de coupe|\
         Длина детали, мм|Hrubá délka|Panel L|Length (outer)",
        Meaning::Is(Field::Length),
    );
    assert_all_mean(
        "Total Quantity|No. of pieces|totalqty|Qty/Assembly|Gesamtmenge|Кол-во, шт.|Piece count",
        Meaning::Is(Field::Count),
    );
    assert_all_mean(
        "Material name|Type de matière|Materialtyp|Имя материала|Nombre del material|Steel grade",
        Meaning::Is(Field::Material),
    );
    assert_all_mean("Material thickness|Épaisseur débit", Meaning::Thickness);
    assert_all_mean("Weight per piece|Unit weight (kg)|Вес, кг", Meaning::Weight);
    assert_all_mean("Part number|Item No.|#|№ п/п", Meaning::Index);
}

#[test]
fn sums_and_other_things_are_not_sizes() {
    assert_all_mean(
        "Total Length|Gesamtlänge|Общая длина|Length tolerance|Qty (m)|Кромка по длине 1",
        Meaning::Other,
    );
    for title in ["L1", "Plan B", "automat", "Total"] {
        assert_eq!(meaning(title), None, "{title}");
    }
    for title in ["Stock length", "Edge Length 1", "Length error", "Max width"] {
        assert!(Header::read(title).unwrap().is_uncertain, "{title}");
    }
}

#[test]
fn a_cutting_size_beats_a_plain_one_and_that_a_finished_one() {
    let titles = ["Length - raw", "Length", "Finished length", "Stock length"];
    let scores = titles.map(|title| Header::read(title).unwrap().score);
    assert!(scores.is_sorted_by(|one, next| one > next), "{scores:?}");
}

#[test]
fn a_unit_of_length_is_found_anywhere() {
    for (title, unit) in [
        ("Length (in)", Some(Unit::Inch)),
        ("Length in cm", Some(Unit::Centimetre)),
        ("Size, m Length", Some(Unit::Metre)),
        ("Length (\")", Some(Unit::Inch)),
        ("Length in plan", None),
    ] {
        assert_eq!(units::length_unit(title), unit, "{title}");
    }
    assert!(units::check_length_unit("Length (yd)").is_err());
}

#[test]
fn the_unit_of_a_rate_is_known_or_refused() {
    let symbol =
        |title, rate| units::rate_unit(title, rate).map(|unit| unit.map(|unit| unit.symbol));
    for (title, rate, expected) in [
        ("Airflow (SCFM)", Rate::Flow, Some("cfm")),
        ("CFM", Rate::Flow, Some("cfm")),
        ("flow_l_s", Rate::Flow, Some("l/s")),
        ("Расход, м³/мин", Rate::Flow, Some("m³/min")),
        ("Airflow (rated)", Rate::Flow, None),
        ("Débit d'air", Rate::Flow, None),
        ("Resistance (in. w.g.)", Rate::Pressure, Some("in. w.g.")),
        ("Resistance in Pa", Rate::Pressure, Some("Pa")),
        ("dp mbar initial", Rate::Pressure, Some("mbar")),
        ("pressure_drop", Rate::Pressure, None),
    ] {
        assert_eq!(symbol(title, rate), Ok(expected), "{title}");
    }
    for (title, rate) in [
        ("Airflow (gpm)", Rate::Flow),
        ("Airflow kg/h", Rate::Flow),
        ("Airflow (m3/day)", Rate::Flow),
        ("Resistance (cm w.g.)", Rate::Pressure),
        ("Resistance (in)", Rate::Pressure),
        ("Resistance, psi", Rate::Pressure),
    ] {
        assert!(symbol(title, rate).is_err(), "{title}");
    }
}

#[test]
fn totals_and_sections_are_known_by_their_words() {
    for label in ["Grand total: 2", "Total length", "Gesamtlänge", "ИТОГО:"] {
        let read = TotalLabel::read(label);
        assert!(
            read.is_some_and(|read| read != TotalLabel::Likely),
            "{label}"
        );
    }
    assert!(TotalLabel::read("Total station bracket") == Some(TotalLabel::Likely));
    assert!(TotalLabel::read("Summer house").is_none());

    assert_eq!(
        labels::section_in("TUBE 40 x 40 x 3"),
        labels::section_in("40X40X3")
    );
    assert_ne!(labels::section_in("IPE200"), labels::section_in("IPE 220"));
    assert_eq!(labels::section_in("2x rail"), None);
}
