//! The formats of other programs, and of the benchmark sets.

use super::*;
use crate::problems::ProblemKind::{Bins, Cut, Filters, Strip};

/// The titles that OpenCutList gives to the first twelve columns of its cut list, and what it calls
/// hardware, in each language that the manual claims.
const OPENCUTLIST: [(&str, &str); 11] = [
    (
        "No.;Designation;Quantity;Length - raw;\
         Width - raw;Thickness - raw;Length;Width;\
         Thickness;Area - final;Material type;Material name",
        "Hardware",
    ),
    (
        "Nr.;Bezeichnung;Anzahl;Länge - roh;\
         Breite - roh;Dicke - roh;Länge;Breite;\
         Dicke;Fläche - fertig;Materialtyp;Materialname",
        "Zubehör",
    ),
    (
        "N°;Désignation;Quantité;Longueur débit;\
         Largeur débit;Épaisseur débit;Longueur capable;Largeur capable;\
         Épaisseur capable;Surface finie;Type de matière;Nom de la matière",
        "Accessoire",
    ),
    (
        "No.;Denominación;Cantidad;Longitud - cruda;\
         Ancho - crudo;Espesor - crudo;Longitud;Anchura;\
         Espesor;Área - final;Tipo de material;Nombre del material",
        "Accesorio",
    ),
    (
        "N°;Определение;Количество;Длина - пильная;\
         Ширина - пильная;Толщина - пильная;Пильная длина;Ширина;\
         Толщина;Площадь - фактическая;Тип материала;Имя материала",
        "Фурнитура",
    ),
    (
        "N.;Designazione;Quantità;Lunghezza - grezzo;\
         Larghezza - grezzo;Spessore - grezzo;Lunghezza;Larghezza;\
         Spessore;Area - finale;Tipo di materiale;Nome del materiale",
        "Accessori",
    ),
    (
        "Nº;Designação;Quantidade;Comprimento - Bruto;\
         Largura - Bruta;Espessura - Bruta;Comprimento;Largura;\
         Espessura;Área - final;Tipo de Material;Nome do Material",
        "Acessório",
    ),
    (
        "N°;Benaming;Hoeveelheid;Lengte - onbewerkt;\
         Breedte - onbewerkt;Dikte - onbewerkt;Lengte;Breedte;\
         Dikte;Oppervlakte - afgewerkt;Type materiaal;Naam van materiaal",
        "Accessoire",
    ),
    (
        "Nr;Oznaczenie;Ilość;Długość - wstępna;\
         Szerokość - wstępna;Grubość - wstępna;Długość;Szerokość;\
         Grubość;Powierzchnia - finalna;Typ materiału;Nazwa materiału",
        "Okucia",
    ),
    (
        "Číslo;Označení;Počet;Hrubá délka;\
         Hrubá šířka;Hrubá tloušťka;Délka;Šířka;\
         Tloušťka;Čistá plocha;Druh materiálu;Název materiálu",
        "Kování",
    ),
    (
        "N°;Позначення;Кількість;Довжина - пильна;\
         Ширина - пильна;Товщина - пильна;Довжина - фактична;Ширина - фактична;\
         Товщина - фактична;Площа - фактична;Тип матеріалу;Назва матеріалу",
        "Фурнітура",
    ),
];

#[test]
fn opencutlist_is_read_by_its_raw_sizes_in_every_language() {
    for (titles, hardware) in OPENCUTLIST {
        let text = format!(
            "{titles}\n\
             A;side;2;750 mm;410 mm;19 mm;700 mm;400 mm;18 mm;0,28 m²;board;Oak\n\
             B;top;1;850 mm;710 mm;26 mm;800 mm;700 mm;25 mm;0,56 m²;board;Oak\n\
             C;knob;4;;;;30 mm;30 mm;20 mm;;{hardware};Brass"
        );
        assert_reads(Bins, &text, "side 750 410 2 Oak 19 / top 850 710 1 Oak 26");
        assert_reads(Cut, &text, "side 750 2 Oak 410×19 / top 850 1 Oak 710×26");
    }
}

/// What a file says of the settings, as `key=text`.
fn settings(problem: ProblemKind, text: &str) -> String {
    let import = read(problem, text, &Reading::default()).unwrap();
    let settings = import.settings.iter();
    let pairs: Vec<_> = settings
        .map(|(setting, text)| format!("{}={text}", setting.key))
        .collect();
    pairs.join(" ")
}

#[test]
fn both_forms_of_opticutter_for_sheets_are_read() {
    let text = "S,900,600\nP,50,40,2,door,y\nP,30,20,1,side,";
    assert_reads(Bins, text, "door 50 40 2 y / side 30 20 1 no");
    let text = "S,900,600\nP,50,40,2,h,door,oak\nP,30,20,1,,side,ash";
    assert_reads(Bins, text, "door 50 40 2 no oak / side 30 20 1 ash");
    assert_refuses(Cut, text, "its parts have 2 sides");
}

#[test]
fn every_trim_of_opticutter_counts() {
    let text = "K,3\nLT,10\nRT,30\nS,6000\nP,50,2\nP,40,1";
    assert_eq!(settings(Cut, text), "kerf=3 trim=20");
    let text = "LT,10\nRT,30\nTT,10\nBT,15\nS,900,600\nS,900,600\nP,50,40,2\nP,40,30,1";
    assert_eq!(settings(Bins, text), "margin=10 bin=880×595");
    assert_reads(Bins, text, "50 40 2 / 40 30 1");
    let text = "S,900,600\nS,900,300\nP,50,40,2\nP,40,30,1";
    assert_doubts(Bins, text, "50 40 2 / 40 30 1", "several sizes");
}

#[test]
fn a_benchmark_of_another_kind_or_an_unknown_format_is_refused() {
    assert_refuses(
        Strip,
        "2\n100 100\n60 40 2400\n40 40 1600",
        "format that is not known",
    );
    assert_refuses(Cut, "2\n100 100\n60 40\n40 40", "its items have 2 sides");
    assert_refuses(Filters, "2\n100 100\n60 40\n40 40", "no catalogue");
    assert_reads(Strip, "2\r9 8\r4 3\r5 6", "4 3 / 5 6");
}

#[test]
fn a_benchmark_that_was_cut_short_is_not_taken_for_a_list_in_silence() {
    let numbers = ["50", "100", "90", "80", "70", "70", "60", "50", "40", "30"];
    assert_doubts(
        Cut,
        numbers.join("\n"),
        &numbers.join(" / "),
        "starts as a benchmark",
    );
}

#[test]
fn a_broken_instance_does_not_block_the_others() {
    let instance = |name: &str, lengths: &str| format!("{name}\n100 2 1\n{lengths}\n");
    for broken in ["30", "30\nforty", "30\n40\n50"] {
        let instances = [
            instance("a", "10\n20"),
            instance("b", broken),
            instance("c", "50\n60"),
        ];
        let text = format!("3\n{}", instances.concat());
        let read_instance = |number| {
            let reading = Reading {
                instance: Some(number),
                ..Reading::default()
            };
            read(Cut, &text, &reading)
        };
        let first = read_instance(1).unwrap();
        assert!(first.notes[0].starts_with("instance 2 is broken"), "{text}");
        assert!(
            read_instance(2).unwrap_err().contains("--instance 1"),
            "{text}"
        );
        assert_eq!(
            read_instance(3).unwrap().rows[1].join("|"),
            "|60||",
            "{text}"
        );
    }
}
