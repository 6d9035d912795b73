//! The pins of a job: their text, and how they follow their rows through edits.

use std::sync::Arc;

use super::settings::PINS;
use super::values::{self, Read};
use super::{Edit, Job, Row};
use crate::engine::Pin;
use crate::model::{Unit, words};

/// The last part of the text of a pin whose item lies turned.
const TURNED: &str = "turned";

/// Pins such as `7:1:40x0` or `7:1:40x0:turned`, whose row and container count from 1.
pub fn read(text: &str) -> Read<Vec<Pin>> {
    let pin = |part: &str| match part.split(':').collect::<Vec<_>>()[..] {
        [row, container, corner, ref way @ ..] if matches!(way, [] | [TURNED]) => Ok(Pin {
            item: values::index(row)?,
            container: values::index(container)?,
            position: values::size(corner, Unit::default())?,
            is_turned: !way.is_empty(),
        }),
        _ => Err(format!(
            "{} is not a row, a container and a corner, as in 7:1:40x0",
            words::quoted(part)
        )),
    };
    values::parts(text).map(pin).collect()
}

/// The text that [`read`] reads.
pub fn text(pins: &[Pin]) -> String {
    let text = |pin: &Pin| {
        let place = format!("{}:{}:{}", pin.item + 1, pin.container + 1, pin.position);
        if pin.is_turned {
            format!("{place}:{TURNED}")
        } else {
            place
        }
    };
    pins.iter().map(text).collect::<Vec<_>>().join(",")
}

/// A job's pins, each with the row that it stood for before an edit.
pub struct Anchors {
    pins: Vec<Pin>,
    rows: Vec<Row>,
    row_count: usize,
}

impl Job {
    /// Its pins. There are none if their text is wrong.
    pub fn pins(&self) -> Vec<Pin> {
        self.value(&PINS).unwrap_or_default()
    }

    /// What its pins need to follow their rows, if it has pins and they all name a row.
    pub fn anchors(&self) -> Option<Anchors> {
        let pins = self.value(&PINS)?;
        let table = &self.items().rows;
        let rows = pins.iter().map(|pin| table.get(pin.item).cloned());
        Some(Anchors {
            rows: rows.collect::<Option<_>>()?,
            row_count: table.len(),
            pins,
        })
    }
}

impl Anchors {
    /// The edit that takes the pins to where their rows are now, and drops those whose rows are
    /// gone. There is none if nothing has moved, or if the pins themselves have been edited.
    pub fn follow(self, edited: &Job) -> Option<Edit> {
        if edited.pins() != self.pins {
            return None;
        }
        let follow = |(pin, row): (&Pin, &Row)| {
            let item = self.place_of(row, pin.item, &edited.items().rows)?;
            Some(Pin {
                item,
                ..pin.clone()
            })
        };
        let pins: Vec<_> = self
            .pins
            .iter()
            .zip(&self.rows)
            .filter_map(follow)
            .collect();
        (pins != self.pins).then(|| Edit::value(&PINS, &pins))
    }

    /// A row that is moved stays the same allocation. One that is typed in is made anew, in the
    /// same place of a table that is as long as before.
    fn place_of(&self, row: &Row, old_index: usize, rows: &[Row]) -> Option<usize> {
        let is_same = |other: &Row| Arc::ptr_eq(row, other);
        if rows.get(old_index).is_some_and(is_same) {
            return Some(old_index);
        }
        let is_as_long = rows.len() == self.row_count;
        rows.iter()
            .position(is_same)
            .or(is_as_long.then_some(old_index))
    }
}
