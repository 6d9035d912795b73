//! The settings of a duct, and the columns of its catalogue.

use super::task::{Duct, Minimize};
use crate::job::{
    Choice, Detail, Form, InJob, Job, Reader, RowReader, Typed, settings, syntax, values,
};
use crate::model::{Amount, Field, Filter, Item, Length};
use crate::problems::ProblemKind;

pub const DUCT: Typed<[Length; 2]> = Typed::new(
    "duct",
    "Size",
    syntax::RECTANGLE,
    "The duct's inner width and height, as in 2400x1800",
)
.holding_items()
.required();

pub const COVERAGE: Typed<Amount> = Typed::new(
    "coverage",
    "Cover",
    syntax::amount("%"),
    "The least share of the duct to cover, in percent",
)
.by_default(|| usual_duct().coverage);

pub const MINIMIZE: Typed<Minimize> =
    Typed::new("minimize", "With", syntax::choice(), "What is to be least")
        .by_default(|| usual_duct().minimize);

pub const FULL: Typed<Full> = Typed::new(
    "full",
    "Full",
    syntax::choice(),
    "Refuse a bank to which the catalogue could add a row or a column",
)
.by_default(|| Full::of(&usual_duct()));

pub const ALIGN: Typed<Alignment> = Typed::new(
    "align",
    "Bank",
    syntax::choice(),
    "Where the bank sits in the duct",
)
.by_default(|| Alignment::of(&usual_duct()));

pub const AIRFLOW: Typed<Amount> = Typed::new(
    "airflow",
    "Airflow",
    syntax::AIRFLOW,
    "The airflow, for face velocity, load and pressure drop: in m³/h, or as in 20000cfm",
);

pub const VELOCITY_LIMIT: Typed<Amount> = Typed::new(
    "velocity-limit",
    "Warn over",
    syntax::amount("m/s"),
    "The face velocity in m/s above which to warn",
)
.by_default(|| usual_duct().velocity_limit);

pub const PROFILE: Typed<Length> = Typed::new(
    "profile",
    "Profile",
    syntax::LENGTH,
    "The width of the frame's profiles",
)
.by_default(|| usual_duct().profile_width);

pub static FORM: Form = Form {
    id: ProblemKind::Filters.id(),
    settings: &[
        &DUCT,
        &settings::UNIT,
        &COVERAGE,
        &MINIMIZE,
        &settings::GAP,
        &settings::MARGIN,
        &ALIGN,
        &FULL,
        &AIRFLOW,
        &VELOCITY_LIMIT,
        &PROFILE,
        &settings::ALGORITHM,
        &settings::TIME,
        &settings::ITERATIONS,
        &settings::SEED,
        &settings::THREADS,
    ],
    item_columns: &[
        Field::Enabled,
        Field::Name,
        Field::Width,
        Field::Height,
        Field::FrameWidth,
        Field::FrameHeight,
        Field::Cost,
        Field::Airflow,
        Field::PressureDrop,
    ],
    is_catalogue: true,
    details: &[ENABLED, FILTER],
    ..Form::USUAL
};

/// The settings take their defaults from this, so that they are the library's.
fn usual_duct() -> Duct {
    const USUAL_COVERAGE: i32 = 80;
    Duct::new(0, 0, USUAL_COVERAGE)
}

impl Choice for Minimize {
    const CHOICES: &[(Self, &str, &str)] = &[
        (Self::Count, "count", "fewest filters"),
        (Self::Cost, "cost", "least cost"),
    ];
}

/// Along which axes a bank must leave no room for more.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Full {
    rows: bool,
    columns: bool,
}

impl Full {
    const fn new(rows: bool, columns: bool) -> Self {
        Self { rows, columns }
    }

    fn of(duct: &Duct) -> Self {
        Self::new(duct.full_rows, duct.full_columns)
    }
}

impl Choice for Full {
    const CHOICES: &[(Self, &str, &str)] = &[
        (Self::new(false, false), "none", "not needed"),
        (Self::new(true, false), "rows", "no room for a row"),
        (Self::new(false, true), "columns", "no room for a column"),
        (Self::new(true, true), "both", "no room for either"),
    ];
}

/// Where a bank sits in its duct.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Alignment {
    Centre,
    Corner,
}

impl Alignment {
    fn of(duct: &Duct) -> Self {
        if duct.centred {
            Self::Centre
        } else {
            Self::Corner
        }
    }
}

impl Choice for Alignment {
    const CHOICES: &[(Self, &str, &str)] = &[
        (Self::Centre, "centre", "centred"),
        (Self::Corner, "corner", "in the corner"),
    ];
}

/// A size that is switched off has a count of 0.
const ENABLED: Detail = Detail {
    read: |row, item| match row.optional(Field::Enabled, values::switch) {
        Some(false) => item.times(0),
        _ => item,
    },
    write: |item, field| (field == Field::Enabled && item.count == 0).then(|| "no".to_owned()),
};

const FILTER: Detail = Detail {
    read: read_filter,
    write: write_filter,
};

fn read_filter(row: &mut RowReader, item: Item) -> Item {
    // A frame that gives one side has the filter's own for the other.
    let frame =
        match [Field::FrameWidth, Field::FrameHeight].map(|field| row.optional_length(field)) {
            [None, None] => None,
            [width, height] => Some(
                [
                    width.unwrap_or(item.size[0]),
                    height.unwrap_or(item.size[1]),
                ]
                .into(),
            ),
        };
    item.with_filter(Filter {
        frame,
        cost: row.optional(Field::Cost, values::amount),
        airflow: row.optional(Field::Airflow, values::amount),
        pressure_drop: row.optional(Field::PressureDrop, values::amount),
    })
}

fn write_filter(item: &Item, field: Field) -> Option<String> {
    let filter = item.filter();
    Some(match field {
        Field::FrameWidth => filter.frame.as_ref()?[0].to_string(),
        Field::FrameHeight => filter.frame.as_ref()?[1].to_string(),
        Field::Cost => filter.cost?.to_string(),
        Field::Airflow => filter.airflow?.to_string(),
        Field::PressureDrop => filter.pressure_drop?.to_string(),
        _ => return None,
    })
}

impl InJob for Duct {
    fn read(reader: &mut Reader) -> Self {
        let full = reader.value(&FULL);
        Self {
            size: reader.value(&DUCT),
            coverage: reader.value(&COVERAGE),
            minimize: reader.value(&MINIMIZE),
            full_rows: full.rows,
            full_columns: full.columns,
            centred: reader.optional(&ALIGN) != Some(Alignment::Corner),
            airflow: reader.optional(&AIRFLOW),
            velocity_limit: reader.value(&VELOCITY_LIMIT),
            profile_width: reader.value(&PROFILE),
        }
    }

    fn write(&self, job: &mut Job) {
        job.set(&DUCT, &self.size);
        job.set(&COVERAGE, &self.coverage);
        job.set(&MINIMIZE, &self.minimize);
        job.set(&FULL, &Full::of(self));
        job.set(&ALIGN, &Alignment::of(self));
        job.set_optional(&AIRFLOW, self.airflow);
        job.set(&VELOCITY_LIMIT, &self.velocity_limit);
        job.set(&PROFILE, &self.profile_width);
    }
}
