//! A filter bank, as an engineer would draw it.

mod chain;

use self::chain::Chain;
use super::bank::{Built, Design, Part, PartKind};
use super::task::Duct;
use crate::drawing::{Align, Area, Label, Layers, Moment, Padding, Role, Scene, Side, Subject};
use crate::model::Length;
use crate::problems::Solved;
use crate::problems::shared::solved::Drawn;

/// The space around the duct, in points. The left and the bottom hold the
/// dimensions, and the others are there to drag the duct into.
const PADDING: Padding = Padding {
    left: 72.0,
    bottom: 72.0,
    right: 56.0,
    top: 56.0,
};

/// On paper, the right and the top hold only marks.
const PADDING_ON_PAPER: Padding = Padding {
    right: 34.0,
    top: 64.0,
    ..PADDING
};

/// The space between two stages, as a share of the duct's longer side. It holds dimensions.
const STAGE_SPACING: f64 = 0.5;

/// Stages stand one below another if the duct's height is up to this multiple of its width, and
/// else side by side. The canvas between the panels is higher than it is wide.
const TALLEST_STACKED: f64 = 1.5;

/// From a part to the middle of its mark, as a share of the duct's longer side.
const MARK_OFFSET: f64 = 0.04;

/// How far along the duct's edge a plate's mark stands, which keeps it clear of the handles.
const PLATE_MARK_SHARE: f64 = 0.75;

impl Drawn for Duct {
    fn compose(&self, scene: &mut Scene, solved: &Solved, moment: Moment) {
        let design = self.design(solved);
        let parts = design.parts();
        let [width, height] = design.size.map(Length::to_f64);
        let spacing = STAGE_SPACING * width.max(height);
        let step = if height <= TALLEST_STACKED * width {
            [0.0, -(height + spacing)]
        } else {
            [width + spacing, 0.0]
        };
        let mut last = Area::default();
        for bank in &design.banks {
            let origin = step.map(|step| step * bank.stage.index as f64);
            let painter = Painter::new(solved, bank, origin, moment);
            painter.add_bank(scene, &parts);
            if design.banks.len() > 1 {
                painter.add_title(scene);
            }
            last = painter.outline;
        }
        scene.bounds = Area {
            left: 0.0,
            top: height,
            ..last
        };
        scene.padding = PADDING;
    }
}

/// One stage of a finished design by itself: with its filters labelled, or with its frame marked.
pub fn of_stage(solved: &Solved, design: &Design, stage: usize, shows_frame: bool) -> Scene {
    let layers = Layers {
        frame: shows_frame,
        ..Layers::default().for_workshop()
    };
    let moment = Moment::new(solved.last_step(), layers);
    let painter = Painter::new(solved, &design.banks[stage], [0.0, 0.0], moment);
    let mut scene = Scene {
        bounds: painter.outline,
        padding: PADDING_ON_PAPER,
        has_labels: true,
        ..Scene::default()
    };
    painter.add_bank(&mut scene, &design.parts());
    scene
}

/// Draws one stage.
struct Painter<'a> {
    solved: &'a Solved,
    bank: &'a Built<'a>,
    origin: [f64; 2],
    outline: Area,
    moment: Moment,
}

impl<'a> Painter<'a> {
    fn new(solved: &'a Solved, bank: &'a Built, origin: [f64; 2], moment: Moment) -> Self {
        Self {
            solved,
            bank,
            origin,
            outline: Area::new(origin, bank.size.map(Length::to_f64)),
            moment,
        }
    }

    /// `parts` are those of all stages.
    fn add_bank(&self, scene: &mut Scene, parts: &[Part]) {
        let is_finished = self.moment.step == self.solved.last_step();
        let shows_frame = is_finished && self.moment.layers.frame;
        let is_own = |part: &&Part| is_finished && part.stage == self.bank.stage.index;
        let (plates, members): (Vec<_>, Vec<_>) = parts
            .iter()
            .filter(is_own)
            .partition(|part| part.is_plate());

        scene.add(self.outline, Role::Box, Subject::Nothing);
        if !shows_frame {
            // The frame is behind all else, and shows only in the gaps and the margin.
            for member in &members {
                scene.add(
                    Area::of(&member.place, self.origin),
                    Role::Solid,
                    Subject::Nothing,
                );
            }
        }
        for plate in &plates {
            self.add_part(scene, plate, Role::Hatched);
        }
        let cell_edges = self.add_filters(scene);
        if self.moment.layers.dimensions {
            let edges = if shows_frame && !members.is_empty() {
                [0, 1].map(|axis| self.bank.joints(axis))
            } else {
                cell_edges
            };
            self.add_dimensions(scene, edges);
        }
        if shows_frame {
            // The marks take the place of the filters' labels.
            scene.has_labels = false;
            for member in &members {
                self.add_part(scene, member, Role::Solid);
                self.add_member_mark(scene, member);
            }
        } else if self.moment.layers.labels {
            for plate in &plates {
                self.add_plate_mark(scene, plate);
            }
        }
        if is_finished {
            for strip in self.bank.blockage().strips {
                scene.add(Area::of(&strip, self.origin), Role::Wrong, Subject::Nothing);
            }
        }
        self.solved.each_mark(self.moment, |mark, role, subject| {
            if mark.container == self.bank.stage.index {
                scene.add(Area::of(&mark.cuboid, self.origin), role, subject);
            }
        });
    }

    /// Adds the filters that are in place. Returns where their cells begin and end, on each axis.
    fn add_filters(&self, scene: &mut Scene) -> [Vec<Length>; 2] {
        let mut edges = [Vec::new(), Vec::new()];
        self.solved
            .each_placement(self.moment.step, |placement, role, subject| {
                if placement.container != self.bank.stage.index {
                    return;
                }
                let cell = &placement.cuboid;
                let filter = self.bank.filter_in(placement);
                scene.add(Area::of(cell, self.origin), role, subject);
                if filter.size != cell.size {
                    scene.add(
                        Area::of(&filter, self.origin),
                        Role::Inset,
                        Subject::Nothing,
                    );
                }
                for (axis, edges) in edges.iter_mut().enumerate() {
                    edges.extend([cell.position[axis], cell.end(axis)]);
                }
            });
        edges
    }

    fn add_dimensions(&self, scene: &mut Scene, edges: [Vec<Length>; 2]) {
        for (axis, side) in [Side::Below, Side::Left].into_iter().enumerate() {
            let mut chain = Chain::new(side, self.bank.size[axis], self.origin[axis]);
            chain.edges.extend(&edges[axis]);
            chain.add_to(scene, self.outline, self.bank.problem.unit);
        }
    }

    fn add_part(&self, scene: &mut Scene, part: &Part, role: Role) {
        let size = self.bank.problem.unit.shown_size(&part.size());
        let label = Label {
            title: format!("{}: {size}", part.mark()),
            detail: String::new(),
        };
        let note = scene.note(part.kind.name(), label);
        scene.add(Area::of(&part.place, self.origin), role, note);
    }

    /// A mark stands above a lying profile, and to the right of an upright one.
    fn add_member_mark(&self, scene: &mut Scene, member: &Part) {
        let place = Area::of(&member.place, self.origin);
        let first = self.bank.placements.first();
        let first = first.map_or(self.outline, |cell| Area::of(&cell.cuboid, self.origin));
        let [first_x, first_y] = first.centre();
        // Those of the left side and the bottom stand in the first cell, clear of the plates.
        match member.kind {
            PartKind::Side | PartKind::Mullion => {
                self.write_beside(scene, [place.right.max(first.left), first_y], member.mark());
            }
            PartKind::TopAndBottom => {
                self.write_above(scene, [first_x, place.top.max(first.bottom)], member.mark());
            }
            _ => self.write_above(scene, [place.centre()[0], place.top], member.mark()),
        }
    }

    /// A plate is often too narrow for its label, so those at the right and the top, which every
    /// other is a copy of, have their mark outside the duct too.
    fn add_plate_mark(&self, scene: &mut Scene, plate: &Part) {
        let Some(last) = self.bank.placements.last() else {
            return;
        };
        let place = Area::of(&plate.place, self.origin);
        if plate.place.position[0] >= last.cuboid.end(0) {
            let y = place.bottom + PLATE_MARK_SHARE * place.height();
            self.write_beside(scene, [self.outline.right, y], plate.mark());
        } else if plate.place.position[1] >= last.cuboid.end(1) {
            let x = place.left + PLATE_MARK_SHARE * place.width();
            self.write_above(scene, [x, self.outline.top], plate.mark());
        }
    }

    fn add_title(&self, scene: &mut Scene) {
        let offset = self.mark_offset();
        let area = Area::new(
            [self.outline.left, self.outline.top + 1.5 * offset],
            [offset, 2.0 * offset],
        );
        scene.write(area, Align::Start, self.bank.title());
    }

    fn mark_offset(&self) -> f64 {
        MARK_OFFSET * self.outline.width().max(self.outline.height())
    }

    fn write_above(&self, scene: &mut Scene, [x, y]: [f64; 2], mark: String) {
        let offset = self.mark_offset();
        let area = Area::new([x - offset, y], [2.0 * offset; 2]);
        scene.write(area, Align::Middle, mark);
    }

    fn write_beside(&self, scene: &mut Scene, [x, y]: [f64; 2], mark: String) {
        let offset = self.mark_offset();
        let area = Area::new([x + offset / 2.0, y - offset], [2.0 * offset; 2]);
        scene.write(area, Align::Start, mark);
    }
}
