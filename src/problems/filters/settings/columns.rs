//! The columns that a catalogue has beside its names and sizes.

use crate::job::notation::Rate;
use crate::job::{Detail, RowReader, values};
use crate::model::{Field, Filter, Item};

/// A size that is switched off has a count of 0.
pub const ENABLED: Detail = Detail {
    read: |row, item| match row.optional(Field::Enabled, values::switch) {
        Some(false) => item.times(0),
        _ => item,
    },
    write: |item, field| (field == Field::Enabled && item.count == 0).then(|| "no".to_owned()),
};

pub const FILTER: Detail = Detail {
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
    let flow = |text: &str| values::rate(Rate::Flow, text);
    let pressure = |text: &str| values::rate(Rate::Pressure, text);
    item.with_filter(Filter {
        frame,
        cost: row.optional(Field::Cost, values::amount),
        airflow: row.optional(Field::Airflow, flow),
        pressure_drop: row.optional(Field::PressureDrop, pressure),
        final_drop: row.optional(Field::FinalDrop, pressure),
        class: row.text(Field::Class).to_owned(),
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
        Field::FinalDrop => filter.final_drop?.to_string(),
        Field::Class => filter.class.clone(),
        _ => return None,
    })
}
