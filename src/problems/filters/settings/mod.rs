//! The settings of a duct, and the form of its job.

mod columns;
pub mod running;

use self::columns::{ENABLED, FILTER};
use super::task::{Duct, Minimize, Running};
use crate::job::{
    Choice, Form, InJob, Job, Kind, Reader, Section, Syntax, Typed, paperwork, settings, syntax,
};
use crate::model::{Amount, Field, Length};
use crate::problems::ProblemKind;

pub const DUCT: Typed<[Length; 2]> = Typed::new(
    "duct",
    "Size",
    syntax::RECTANGLE,
    "The duct's inner width and height, as in 2400x1800",
)
.holding_items()
.required()
.replaced_by(&FIND_DUCT);

pub const FIND_DUCT: Typed<bool> = Typed::new(
    "find-duct",
    "Find the duct for the airflow",
    syntax::SWITCH,
    "Find the best bank that keeps within its limits. The duct is that bank and its margins, so \
     no coverage is asked",
)
.by_default(|| usual_duct().finds_size);

pub const MAX_WIDTH: Typed<Length> = Typed::new(
    "max-width",
    "Max width",
    syntax::LENGTH,
    "The greatest width of a duct that is found or suggested",
)
.holding_items();

pub const MAX_HEIGHT: Typed<Length> = Typed::new(
    "max-height",
    "Max height",
    syntax::LENGTH,
    "The greatest height of a duct that is found or suggested",
)
.holding_items();

pub const AIRFLOW: Typed<Amount> = Typed::new(
    "airflow",
    "Airflow",
    syntax::AIRFLOW,
    "The design airflow. It may name any unit, as in 20000cfm or 5m3/s",
);

pub const WITHIN_LIMITS: Typed<bool> = Typed::new(
    "within-limits",
    "Keep within limits",
    syntax::SWITCH,
    "The bank must keep to the greatest face velocity and to its rated flow",
)
.by_default(|| usual_duct().within_limits);

pub const VELOCITY_LIMIT: Typed<Amount> = Typed::new(
    "velocity-limit",
    "Max speed",
    syntax::VELOCITY,
    "The greatest face velocity, on the area of the holding frames, as in 2.5m/s or 450fpm",
)
.by_default(|| usual_duct().velocity_limit);

pub const COVERAGE: Typed<Amount> = Typed::new(
    "coverage",
    "Cover",
    syntax::amount("%"),
    "The least share of the duct to cover, in percent",
)
.by_default(|| usual_duct().coverage)
.idle_if(&FIND_DUCT);

pub const MINIMIZE: Typed<Minimize> = Typed::new(
    "minimize",
    "Minimise",
    syntax::choice(),
    "What is to be least",
)
.by_default(|| usual_duct().minimize);

const CLASSES: Syntax<Vec<String>> = Syntax {
    kind: Kind::Classes,
    read: |text, _| Ok(class_names(text)),
    write: |classes| classes.join(" + "),
};

pub const STAGES: Typed<Vec<String>> = Typed::new(
    "stages",
    "Stages",
    CLASSES,
    "The class of each bank, in the order in which the air meets them, as in Coarse+ePM1",
);

pub const FULL: Typed<Full> = Typed::new(
    "full",
    "Fill up",
    syntax::choice(),
    "Refuse a bank to which the catalogue could add a row or a column",
)
.by_default(|| Full::of(&usual_duct()))
.idle_if(&FIND_DUCT)
.in_section(Section::Frame);

pub const ALIGN: Typed<Alignment> = Typed::new(
    "align",
    "Bank",
    syntax::choice(),
    "Where the bank sits in the duct",
)
.by_default(|| Alignment::of(&usual_duct()))
.in_section(Section::Frame);

pub const PROFILE: Typed<Length> = Typed::new(
    "profile",
    "Profile",
    syntax::LENGTH,
    "The width of the frame's profiles, as the air meets them. With 0 there is no frame",
)
.by_default(|| usual_duct().profile_width)
.in_section(Section::Frame);

pub const GAP: Typed<Length> = Typed::new(
    settings::GAP.key,
    settings::GAP.label,
    syntax::LENGTH,
    "The distance between two holding frames, which a profile closes",
)
.by_default(Length::default)
.in_section(Section::Frame);

pub const MARGIN: Typed<Length> = Typed::new(
    settings::MARGIN.key,
    settings::MARGIN.label,
    syntax::LENGTH,
    "The least distance between a holding frame and the duct's wall",
)
.by_default(Length::default)
.in_section(Section::Frame);

pub static FORM: Form = Form {
    id: ProblemKind::Filters.id(),
    settings: &[
        &AIRFLOW,
        &settings::UNIT,
        &FIND_DUCT,
        &WITHIN_LIMITS,
        &DUCT,
        &COVERAGE,
        &MAX_WIDTH,
        &MAX_HEIGHT,
        &MINIMIZE,
        &VELOCITY_LIMIT,
        &STAGES,
        &PROFILE,
        &ALIGN,
        &GAP,
        &MARGIN,
        &paperwork::BAR,
        &paperwork::KERF,
        &paperwork::TRIM,
        &FULL,
        &running::YEARS,
        &running::HOURS,
        &running::ENERGY_PRICE,
        &running::FAN_EFFICIENCY,
        &running::FIRST_CHANGE,
        &running::LATER_CHANGE,
        &paperwork::PROJECT,
        &paperwork::NAME,
        &paperwork::AUTHOR,
        &paperwork::DATE,
        &paperwork::REVISION,
        &paperwork::CURRENCY,
        &paperwork::PROFILE_TYPE,
        &paperwork::PLATE_TYPE,
        &paperwork::LABELS,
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
        Field::FinalDrop,
        Field::Class,
    ],
    unit_columns: &[
        Field::Name,
        Field::Width,
        Field::Height,
        Field::Airflow,
        Field::Count,
        Field::Coverage,
        Field::Stages,
    ],
    gap: &GAP,
    margin: &MARGIN,
    is_catalogue: true,
    details: &[ENABLED, FILTER],
    ..Form::USUAL
};

/// The settings take their defaults from this, so that they are the library's.
fn usual_duct() -> Duct {
    const USUAL_COVERAGE: i32 = 80;
    Duct::new(0, 0, USUAL_COVERAGE)
}

/// The classes in `Coarse + ePM1`.
pub fn class_names(text: &str) -> Vec<String> {
    let names = text.split('+').map(str::trim);
    let names = names.filter(|name| !name.is_empty());
    names.map(str::to_owned).collect()
}

impl Choice for Minimize {
    const CHOICES: &[(Self, &str, &str)] = &[
        (Self::Count, "count", "number of filters"),
        (Self::Cost, "cost", "price of filters"),
        (Self::LifeCost, "life-cost", "cost over the years"),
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
        (Self::new(false, false), "none", "no"),
        (Self::new(true, false), "rows", "rows"),
        (Self::new(false, true), "columns", "columns"),
        (Self::new(true, true), "both", "rows and columns"),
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
            within_limits: reader.value(&WITHIN_LIMITS),
            finds_size: reader.value(&FIND_DUCT),
            max_size: [&MAX_WIDTH, &MAX_HEIGHT].map(|side| reader.optional(side)),
            stages: reader.value(&STAGES),
            running: Running::read(reader),
        }
    }

    fn write(&self, job: &mut Job) {
        job.set_optional(&DUCT, (!self.finds_size).then_some(self.size));
        job.set(&COVERAGE, &self.coverage);
        job.set(&MINIMIZE, &self.minimize);
        job.set(&FULL, &Full::of(self));
        job.set(&ALIGN, &Alignment::of(self));
        job.set_optional(&AIRFLOW, self.airflow);
        job.set(&VELOCITY_LIMIT, &self.velocity_limit);
        job.set(&PROFILE, &self.profile_width);
        job.set(&WITHIN_LIMITS, &self.within_limits);
        job.set(&FIND_DUCT, &self.finds_size);
        job.set_optional(&MAX_WIDTH, self.max_size[0]);
        job.set_optional(&MAX_HEIGHT, self.max_size[1]);
        job.set(&STAGES, &self.stages);
        self.running.write(job);
    }
}
