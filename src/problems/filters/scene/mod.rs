//! A filter bank, as an engineer would draw it.

use std::collections::BTreeSet;

use super::bank::{frame, plates};
use super::task::Duct;
use crate::drawing::{Area, Dimension, Label, Moment, Padding, Role, Scene, Side, Subject};
use crate::model::{Cuboid, Item, Length, Unit};
use crate::problems::Solved;
use crate::problems::shared::solved::Drawn;

const ORIGIN: [f64; 2] = [0.0, 0.0];

/// The space around the duct, in points. The left and the bottom hold the
/// dimensions, and the others are there to drag the duct into.
const PADDING: Padding = Padding {
    left: 72.0,
    bottom: 72.0,
    right: 56.0,
    top: 56.0,
};

/// The cells' dimensions lie next to the duct, and its own beyond them.
const CELLS_TIER: u8 = 0;
const DUCT_TIER: u8 = 1;

impl Drawn for Duct {
    fn compose(&self, scene: &mut Scene, solved: &Solved, moment: Moment) {
        let problem = &solved.problem;
        let layout = &solved.solution.layout;
        let is_finished = moment.step == solved.last_step();
        let outline = Area::new(ORIGIN, self.size.map(Length::to_f64));
        scene.bounds = outline;
        scene.padding = PADDING;
        scene.add(outline, Role::Box, Subject::Nothing);

        if is_finished {
            for plate in plates(problem, self, layout) {
                let note = scene.note("Blank-off plate", label(plate.size.to_string()));
                scene.add(Area::of(&plate, ORIGIN), Role::Hatched, note);
            }
        }

        let [width, height] = self.size;
        let mut widths = Chain::new(Side::Below, width);
        let mut heights = Chain::new(Side::Left, height);
        solved.each_placement(moment.step, |placement, role, subject| {
            let cell = &placement.cuboid;
            let filter = &problem.items[placement.item];
            scene.add(Area::of(cell, ORIGIN), role, subject);
            if filter.size != cell.size {
                scene.add(centred_in(cell, filter), Role::Inset, Subject::Nothing);
            }
            widths.edges.extend([cell.position[0], cell.end(0)]);
            heights.edges.extend([cell.position[1], cell.end(1)]);
        });

        if is_finished && moment.layers.frame {
            for member in frame(problem, self, layout) {
                let note = scene.note(member.name, label(member.length.to_string()));
                scene.add(Area::of(&member.place, ORIGIN), Role::Solid, note);
            }
        }
        solved.each_mark(moment, |mark, role, subject| {
            scene.add(Area::of(&mark.cuboid, ORIGIN), role, subject);
        });
        if moment.layers.dimensions {
            widths.add_to(scene, outline, problem.unit);
            heights.add_to(scene, outline, problem.unit);
        }
    }
}

fn label(title: String) -> Label {
    Label {
        title,
        detail: String::new(),
    }
}

/// Where a filter sits in its holding frame.
fn centred_in(cell: &Cuboid, filter: &Item) -> Area {
    let frame = Area::of(cell, ORIGIN);
    let rim_width = (cell.size[0] - filter.size[0]).to_f64() / 2.0;
    let rim_height = (cell.size[1] - filter.size[1]).to_f64() / 2.0;
    Area {
        left: frame.left + rim_width,
        bottom: frame.bottom + rim_height,
        right: frame.right - rim_width,
        top: frame.top - rim_height,
    }
}

/// The dimensions on one side of the duct: from each edge to the next, and overall.
struct Chain {
    side: Side,
    length: Length,
    /// Where the duct and the cells begin and end.
    edges: BTreeSet<Length>,
}

impl Chain {
    fn new(side: Side, length: Length) -> Self {
        Self {
            side,
            length,
            edges: BTreeSet::from([Length::ZERO, length]),
        }
    }

    fn add_to(&self, scene: &mut Scene, duct: Area, unit: Unit) {
        // With only the duct's own two edges, the chain would repeat the overall dimension.
        if self.edges.len() > 2 {
            for (&from, &to) in self.edges.iter().zip(self.edges.iter().skip(1)) {
                scene.dimensions.push(Dimension {
                    of: self.band(duct, from.to_f64(), to.to_f64()),
                    side: self.side,
                    tier: CELLS_TIER,
                    text: (to - from).to_string(),
                });
            }
        }
        scene.dimensions.push(Dimension {
            of: duct,
            side: self.side,
            tier: DUCT_TIER,
            text: format!("{} {unit}", self.length),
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
