//! Strips, side by side.

use super::task::Strip;
use crate::drawing::{Area, Dimension, Moment, Scene, Side};
use crate::model::{Cuboid, round_step, words};
use crate::problems::Solved;
use crate::problems::shared::columns::columns;
use crate::problems::shared::solved::Drawn;

/// At a greater height over width, the whole layout to scale would be a line.
const MOST_SLENDER: f64 = 10.0;

/// A stretched layout is at most this many times as high as it is wide. With more, the items are
/// less distorted, and harder to see.
const SLENDERNESS_WHEN_STRETCHED: f64 = 2.0;

impl Drawn for Strip {
    fn compose(&self, scene: &mut Scene, solved: &Solved, moment: Moment) {
        let stretch = stretch(self, solved, moment);
        let is_stretched = stretch > 1.0;
        let stretched_area = |cuboid: &Cuboid, [x, y]: [f64; 2]| {
            let area = Area::of(cuboid, [0.0, y]);
            Area {
                left: x + area.left * stretch,
                right: x + area.right * stretch,
                ..area
            }
        };
        let width = self.width.to_f64() * stretch;
        let first_strip = columns(scene, solved, moment, self.count, width, stretched_area);

        let mut measured = first_strip;
        let mut text = format!("{} {}", self.width, solved.problem.unit);
        if is_stretched {
            text += &format!(", drawn {} times as wide", words::grouped(stretch as u64));
            // So long a text would not fit under one strip of several.
            if self.count > 1 {
                measured = scene.bounds;
                text = format!("{} × {text}", self.count);
            }
        }
        scene.dimensions.push(Dimension {
            of: measured,
            side: Side::Below,
            tier: 0,
            text,
        });
        scene.rulers = [!is_stretched, true];
    }
}

/// How many times as wide as to scale the strips are drawn.
fn stretch(strip: &Strip, solved: &Solved, moment: Moment) -> f64 {
    let total_width = strip.width.to_f64() * f64::from(strip.count);
    let theirs = moment.peer.map_or(0.0, |peer| peer.objective);
    let slenderness = solved.solution.objective.to_f64().max(theirs) / total_width;
    if moment.layers.stretch && slenderness > MOST_SLENDER {
        let (round_factor, _) = round_step(slenderness / SLENDERNESS_WHEN_STRETCHED);
        round_factor
    } else {
        1.0
    }
}
