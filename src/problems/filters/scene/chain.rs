//! The dimensions beside a duct.

use std::collections::BTreeSet;

use crate::drawing::{Area, Dimension, Scene, Side};
use crate::model::{Length, Unit};

/// The cells' dimensions lie next to the duct, and its own beyond them.
const CELLS_TIER: u8 = 0;
const DUCT_TIER: u8 = 1;

/// The dimensions on one side of the duct: from each edge to the next, and overall.
pub struct Chain {
    side: Side,
    length: Length,
    /// Where the duct begins in the scene.
    start: f64,
    /// Where the duct and the cells begin and end.
    pub edges: BTreeSet<Length>,
}

impl Chain {
    pub fn new(side: Side, length: Length, start: f64) -> Self {
        Self {
            side,
            length,
            start,
            edges: BTreeSet::from([Length::ZERO, length]),
        }
    }

    pub fn add_to(&self, scene: &mut Scene, duct: Area, unit: Unit) {
        // With only the duct's own two edges, the chain would repeat the overall dimension.
        if self.edges.len() > 2 {
            for (&from, &to) in self.edges.iter().zip(self.edges.iter().skip(1)) {
                scene.dimensions.push(Dimension {
                    of: self.band(duct, self.start + from.to_f64(), self.start + to.to_f64()),
                    side: self.side,
                    tier: CELLS_TIER,
                    text: unit.shown(to - from),
                });
            }
        }
        scene.dimensions.push(Dimension {
            of: duct,
            side: self.side,
            tier: DUCT_TIER,
            text: format!("{} {unit}", unit.shown(self.length)),
        });
    }

    /// The part of the duct between two edges.
    fn band(&self, duct: Area, from: f64, to: f64) -> Area {
        match self.side {
            Side::Below => Area {
                left: from,
                right: to,
                ..duct
            },
            Side::Left => Area {
                bottom: from,
                top: to,
                ..duct
            },
        }
    }
}
