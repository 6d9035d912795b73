//! What a workshop's papers say besides the result. None of it changes a layout.

use super::values::{self, Read};
use super::{Choice, Reader, Section, Syntax, Typed, syntax};
use crate::model::{Length, Unit, words};

pub const PROJECT: Typed<String> = entry("project", "Project", "The project, for the title block");

pub const AUTHOR: Typed<String> = entry("author", "Author", "The author, for the title block");

pub const DATE: Typed<String> = entry(
    "date",
    "Date",
    "The date in the title block; the day of printing if not given",
);

pub const REVISION: Typed<String> =
    entry("revision", "Revision", "The revision, for the title block");

pub const CURRENCY: Typed<String> = entry(
    "currency",
    "Currency",
    "What the prices are in. It names them, and converts nothing",
)
.by_unit(usual_currency);

pub const LABELS: Typed<LabelSheet> = Typed::new(
    "labels",
    "Labels",
    syntax::choice(),
    "The sheets of labels for the pieces, which come last in a PDF",
)
.by_default(LabelSheet::default)
.in_section(Section::Paper);

pub const NAME: Typed<String> = entry(
    "name",
    "Unit name",
    "The air-handling unit's name, which starts the mark of each piece",
)
.by_default(|| usual_name(0));

pub const PROFILE_TYPE: Typed<String> = entry(
    "profile-type",
    "Profiles of",
    "What the frame is made of, as in \"galvanised angle 25×25×2\"",
);

pub const PLATE_TYPE: Typed<String> = entry(
    "plate-type",
    "Plates of",
    "What the blank-off plates are made of, as in \"galvanised steel, 1 mm\"",
);

pub const BAR: Typed<Length> = Typed::new(
    "bar",
    "Bar",
    SAW_LENGTH,
    "The length of the bars that the frame is cut from; 20 ft in a job in inches or feet",
)
.holding_items()
.by_unit(|unit| Saw::usual(unit).bar)
.in_section(Section::Frame);

pub const KERF: Typed<Length> = Typed::new(
    "kerf",
    "Kerf",
    SAW_LENGTH,
    "What the saw takes away between two profiles; 1/8 in in a job in inches or feet",
)
.by_unit(|unit| Saw::usual(unit).kerf)
.in_section(Section::Frame);

pub const TRIM: Typed<Length> = Typed::new(
    "trim",
    "Trim",
    SAW_LENGTH,
    "What is lost at each end of a bar",
)
.by_default(Length::default)
.in_section(Section::Frame);

const SAW_LENGTH: Syntax<Length> = Syntax {
    read: saw_length,
    ..syntax::LENGTH
};

fn saw_length(text: &str, unit: Unit) -> Read<Length> {
    let length = values::length(text, unit)?;
    if length < Length::ZERO {
        return Err(format!("{length} is negative"));
    }
    Ok(length)
}

/// What the unit in that row of an order is called, if it has no name.
pub fn usual_name(row: usize) -> String {
    format!("AHU-{}", row + 1)
}

const fn entry(key: &'static str, label: &'static str, help: &'static str) -> Typed<String> {
    Typed::new(key, label, syntax::text("TEXT"), help).in_section(Section::Paper)
}

fn usual_currency(unit: Unit) -> String {
    if unit.is_us() { "USD" } else { "EUR" }.to_owned()
}

/// A sheet of adhesive labels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum LabelSheet {
    #[default]
    None,
    /// The commonest one for the paper that is printed on.
    Usual,
    A4With21,
    A4With65,
    LetterWith30,
    LetterWith10,
}

impl Choice for LabelSheet {
    const CHOICES: &[(Self, &str, &str)] = &[
        (Self::None, "none", "none"),
        (Self::Usual, "usual", "usual sheet"),
        (Self::A4With21, "a4-21", "A4, 21 of 63.5×38.1 mm"),
        (Self::A4With65, "a4-65", "A4, 65 of 38.1×21.2 mm"),
        (Self::LetterWith30, "letter-30", "Letter, 30 of 2 5/8×1 in"),
        (Self::LetterWith10, "letter-10", "Letter, 10 of 4×2 in"),
    ];
}

/// How the profiles of a filter bank's frame are cut.
#[derive(Clone, Copy, Debug)]
pub struct Saw {
    pub bar: Length,
    pub kerf: Length,
    pub trim: Length,
}

impl Saw {
    /// Bars of 6 m and a kerf of 3 mm, or bars of 20 ft and a kerf of 1/8 in.
    fn usual(unit: Unit) -> Self {
        let (from, lengths) = if unit.is_us() {
            (Unit::Inch, [240.0, 0.125])
        } else {
            (Unit::Millimetre, [6000.0, 3.0])
        };
        let [bar, kerf] =
            lengths.map(|length| Length::nearest(length * from.metres() / unit.metres()));
        let trim = Length::ZERO;
        Self { bar, kerf, trim }
    }

    fn read(reader: &mut Reader) -> Self {
        let saw = Self {
            bar: reader.value(&BAR),
            kerf: reader.value(&KERF),
            trim: reader.value(&TRIM),
        };
        if saw.bar <= saw.trim * 2 {
            let message = format!("{} leaves nothing between the trims", saw.bar);
            reader.note::<()>(BAR.place(), Err(message));
        }
        saw
    }
}

/// The title block's entries, the currency, the labels, and the saw for a frame.
#[derive(Clone, Debug)]
pub struct Paperwork {
    pub project: String,
    pub name: String,
    pub author: String,
    pub date: String,
    pub revision: String,
    pub currency: String,
    pub profile_type: String,
    pub plate_type: String,
    pub labels: LabelSheet,
    pub saw: Saw,
}

impl Paperwork {
    /// That of a job in which none of it is filled in.
    pub fn blank(unit: Unit) -> Self {
        Self {
            project: String::new(),
            name: usual_name(0),
            author: String::new(),
            date: String::new(),
            revision: String::new(),
            currency: usual_currency(unit),
            profile_type: String::new(),
            plate_type: String::new(),
            labels: LabelSheet::default(),
            saw: Saw::usual(unit),
        }
    }

    pub fn read(reader: &mut Reader) -> Self {
        // A cutting job has a kerf and a trim too, but those are a part of its question.
        let saw = if reader.job().form.has(&BAR) {
            Saw::read(reader)
        } else {
            Saw::usual(reader.job().unit())
        };
        Self {
            saw,
            project: reader.value(&PROJECT),
            name: reader.value(&NAME),
            author: reader.value(&AUTHOR),
            date: reader.value(&DATE),
            revision: reader.value(&REVISION),
            currency: reader.value(&CURRENCY),
            profile_type: reader.value(&PROFILE_TYPE),
            plate_type: reader.value(&PLATE_TYPE),
            labels: reader.value(&LABELS),
        }
    }

    /// An amount with its currency. Cents show only if there are any.
    pub fn money(&self, amount: f64) -> String {
        let cents = (amount * 100.0).round();
        let whole = words::rounded((cents / 100.0).floor());
        let currency = &self.currency;
        match (cents % 100.0) as u32 {
            0 => format!("{whole} {currency}"),
            rest => format!("{whole}.{rest:02} {currency}"),
        }
    }
}
