//! The rows of parts, which have one form for bars and two for sheets.

use super::Values;
use crate::formats::import::{Doubt, Record};
use crate::job::{Row, Table, values};
use crate::model::{Field, words};

const LINEAR: &[Field] = &[Field::Length, Field::Count, Field::Name, Field::Material];

/// The last value is `y` for a part that can turn.
const WITH_TURN: &[Field] = &[
    Field::Width,
    Field::Height,
    Field::Count,
    Field::Name,
    Field::Rotate,
];

/// The value after the count is the direction of the grain.
const WITH_GRAIN: &[Field] = &[
    Field::Width,
    Field::Height,
    Field::Count,
    Field::Rotate,
    Field::Name,
    Field::Material,
];

/// Where the two forms for sheets differ, among the values after the key.
const LABEL_OR_GRAIN: usize = 3;
const TURN_OR_LABEL: usize = 4;

const GRAINS: [&str; 2] = ["h", "v"];

#[derive(Clone, Copy)]
pub enum PartFormat {
    Linear,
    /// Where some parts say that they can turn, the others cannot.
    WithTurn {
        has_any_turn: bool,
    },
    WithGrain,
}

impl PartFormat {
    pub fn of(parts: &[Record], table: &Table) -> Result<Self, String> {
        let column = |index| {
            parts
                .iter()
                .map(move |(_, cells)| Values::of(cells).get(index))
        };
        let is_whole = |cell: &str| values::whole(cell).is_ok();
        // A flat part has its count where a linear one has its label.
        let has_second_side = column(2).all(is_whole) && !column(1).any(str::is_empty);
        match table.sides().count() {
            1 if has_second_side && column(LABEL_OR_GRAIN).any(|cell| !cell.is_empty()) => {
                return Err("its parts have 2 sides, and this problem's have 1".into());
            }
            1 => return Ok(Self::Linear),
            2 => {}
            axes => {
                let needs = words::counted(axes, "side");
                return Err(format!("optiCutter has no parts with {needs}"));
            }
        }
        let is_turn = |cell: &str| cell.is_empty() || values::switch(cell).is_ok();
        let is_grain = |cell: &str| cell.is_empty() || GRAINS.contains(&cell) || is_turn(cell);
        let has_grains =
            column(LABEL_OR_GRAIN).all(|cell| cell.is_empty() || GRAINS.contains(&cell));
        let has_labels_last = !column(TURN_OR_LABEL).all(is_turn);
        let has_no_turns = column(TURN_OR_LABEL).all(str::is_empty);
        if (has_labels_last && column(LABEL_OR_GRAIN).all(is_grain)) || (has_grains && has_no_turns)
        {
            return Ok(Self::WithGrain);
        }
        Ok(Self::WithTurn {
            has_any_turn: column(TURN_OR_LABEL).any(values::is_on),
        })
    }

    pub fn row(self, values: Values, table: &Table) -> Row {
        let order = match self {
            Self::Linear => LINEAR,
            Self::WithTurn { .. } => WITH_TURN,
            Self::WithGrain => WITH_GRAIN,
        };
        table.row_from(|field| {
            let text = values.of_field(field, order);
            match (self, field) {
                (Self::WithGrain, Field::Rotate) if is_no_grain(text) => "",
                (Self::WithGrain, Field::Rotate) => "no",
                (Self::WithTurn { has_any_turn: true }, Field::Rotate) if text.is_empty() => "no",
                _ => text,
            }
        })
    }

    /// A part whose grain crosses that of another would have to be turned to match.
    pub fn doubt(self, parts: &[Record]) -> Option<Doubt> {
        let has = |grain| {
            parts
                .iter()
                .any(|(_, cells)| Values::of(cells).get(LABEL_OR_GRAIN) == grain)
        };
        let text = "The parts' grains run both ways. A part with a grain lies as it is listed, and \
                    is not turned to match the others, so list the side along the grain first.";
        let is_crossed = matches!(self, Self::WithGrain) && GRAINS.into_iter().all(has);
        is_crossed.then(|| Doubt::new(text.into()))
    }
}

fn is_no_grain(cell: &str) -> bool {
    cell.is_empty() || values::switch(cell) == Ok(false)
}
