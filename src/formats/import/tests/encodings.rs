//! Texts that do not say how they are encoded.

use encoding_rs::{GBK, KOI8_R, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};
use encoding_rs::{WINDOWS_1253, WINDOWS_1254};

use super::*;
use crate::problems::ProblemKind::{Cut, Strip};

#[test]
fn a_code_page_is_guessed_from_the_names() {
    for (encoding, name) in [
        (WINDOWS_1250, "Příčka střední dlouhá"),
        (WINDOWS_1251, "Стойка"),
        (WINDOWS_1251, "Бок"),
        (WINDOWS_1252, "Träger"),
        (WINDOWS_1252, "Côté"),
        (WINDOWS_1252, "Tür"),
        (WINDOWS_1252, "Travesaño"),
        (WINDOWS_1252, "Rohr Ø20 45°"),
        (WINDOWS_1253, "Οριζόντια δοκός"),
        (WINDOWS_1254, "Kapı üst çıtası sağ"),
        (KOI8_R, "стойка передняя левая"),
        (SHIFT_JIS, "横のフレーム"),
        (GBK, "左侧门框立柱"),
    ] {
        let (bytes, ..) = encoding.encode(name);
        let text = [b"name,length\n", &*bytes, b",5"].concat();
        assert_reads(Cut, text, &format!("{name} 5"));
    }
}

#[test]
fn a_lone_sign_or_header_settles_the_code_page() {
    for (encoding, text) in [
        (WINDOWS_1251, "5х4"),
        (WINDOWS_1251, "w,h\n0.005 м,4"),
        (WINDOWS_1252, "5×4"),
        (WINDOWS_1252, "Breite;Höhe\n5;4"),
    ] {
        assert_reads(Strip, encoding.encode(text).0, "5 4");
    }
}

#[test]
fn utf_16_is_known_without_its_mark() {
    let wide: Vec<_> = "name,length\nСтойка,5".encode_utf16().collect();
    for bytes_of in [u16::to_le_bytes, u16::to_be_bytes] {
        let bytes: Vec<_> = wide.iter().copied().flat_map(bytes_of).collect();
        assert_reads(Cut, bytes, "Стойка 5");
    }
}
