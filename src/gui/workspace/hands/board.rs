//! The layout as the hands meet it: where its containers and items are on the screen.

use egui::{Pos2, Rect, Vec2};

use crate::drawing::{Area, Role, Scene, Subject, View};
use crate::gui::widgets::canvas::Canvas;
use crate::model::{Cuboid, Length, Placement, round_step};
use crate::problems::Solved;

/// Dragged lengths go in round steps of at least this many points.
const LEAST_STEP: f64 = 2.0;

pub struct Board<'a> {
    pub solved: &'a Solved,
    pub view: View,
    step: usize,
    scene: &'a Scene,
    /// Where each open container is drawn.
    containers: Vec<Area>,
}

/// How far the pointer goes for a length along each axis.
#[derive(Clone, Copy)]
pub struct Scale {
    points_per_unit: [f64; 2],
    /// The step of dragged lengths.
    steps: [Length; 2],
}

impl Scale {
    /// The lengths of a way on the screen, with y up.
    pub fn lengths(self, way: Vec2) -> [Length; 2] {
        let [across, up] = self.points_per_unit;
        [f64::from(way.x) / across, f64::from(-way.y) / up].map(Length::nearest)
    }

    pub fn length_of_points(self, axis: usize, points: f64) -> Length {
        Length::nearest(points / self.points_per_unit[axis])
    }

    /// The nearest multiple of the step.
    pub fn rounded(self, axis: usize, length: Length) -> Length {
        let step = self.steps[axis];
        step * (length.to_f64() / step.to_f64()).round() as i64
    }

    /// Likewise for a side, which is at least one step long.
    pub fn side(self, axis: usize, length: Length) -> Length {
        self.rounded(axis, length).max(self.steps[axis])
    }
}

impl<'a> Board<'a> {
    /// There is none for a problem without pins, or before the canvas has been drawn.
    pub fn new(canvas: &'a Canvas, solved: &'a Solved, step: usize) -> Option<Self> {
        if !solved.problem.takes_pins() {
            return None;
        }
        let scene = canvas.scene()?;
        // The containers lie behind all the items.
        let blocks = scene.blocks.iter();
        let behind = blocks.take_while(|block| block.subject.item().is_none());
        let walls = behind.filter(|block| matches!(block.role, Role::Strip | Role::Box));
        Some(Self {
            solved,
            view: canvas.view?,
            step,
            scene,
            containers: walls.map(|block| block.area).collect(),
        })
    }

    pub fn has_open_top(&self) -> bool {
        self.solved.task().has_open_top()
    }

    /// The width and the height of a container, margins included.
    pub fn container_size(&self) -> [Length; 2] {
        let size = &self.solved.solution.layout.containers[0].size;
        [size[0], size[1]]
    }

    /// How many times as wide as to scale the layout is drawn.
    fn stretch(&self) -> f64 {
        let [width, _] = self.container_size();
        self.containers[0].width() / width.to_f64()
    }

    /// Lengths stay whole numbers in a list that has only such.
    pub fn scale(&self) -> Scale {
        let points_per_unit = [self.view.scale * self.stretch(), self.view.scale];
        let items = &self.solved.problem.items;
        let is_whole = |side: &Length| side.to_f64().fract() == 0.0;
        let is_all_whole = items.iter().all(|item| item.size.iter().all(is_whole));
        let least = if is_all_whole { 1.0 } else { 0.0 };
        let step = |points: f64| {
            let (step, _) = round_step((LEAST_STEP / points).max(least));
            Length::nearest(step)
        };
        Scale {
            points_per_unit,
            steps: points_per_unit.map(step),
        }
    }

    /// The placement under the pointer, by its index in the recording, and where it is drawn.
    pub fn item_at(&self, pointer: Pos2) -> Option<(usize, Rect)> {
        let block = self.scene.block_at(self.view.world(pointer.into()))?;
        let Subject::Placement { index, .. } = block.subject else {
            return None;
        };
        Some((index as usize, self.on_screen(&block.area)))
    }

    pub fn placement(&self, index: usize) -> &'a Placement {
        self.solved.placement(index as u32)
    }

    /// The placements that are on show, with their indices in the recording.
    pub fn placements(&self) -> Vec<(usize, &'a Placement)> {
        let mut placements = Vec::new();
        self.solved
            .each_placement(self.step, |placement, _, subject| {
                if let Subject::Placement { index, .. } = subject {
                    placements.push((index as usize, placement));
                }
            });
        placements
    }

    pub fn container_at(&self, pointer: Pos2) -> Option<usize> {
        let point = self.view.world(pointer.into());
        let mut containers = self.containers.iter();
        containers.position(|area| self.distance(area, point) == 0.0)
    }

    pub fn nearest_container(&self, pointer: Pos2) -> Option<usize> {
        let point = self.view.world(pointer.into());
        let distance = |index: usize| self.distance(&self.containers[index], point);
        (0..self.containers.len()).min_by(|&one, &other| distance(one).total_cmp(&distance(other)))
    }

    fn distance(&self, container: &Area, [x, y]: [f64; 2]) -> f64 {
        let top = if self.has_open_top() {
            f64::INFINITY
        } else {
            container.top
        };
        let nearest_x = x.clamp(container.left, container.right);
        let nearest_y = y.clamp(container.bottom, top);
        (x - nearest_x).hypot(y - nearest_y)
    }

    /// A point of the screen, from the corner of a container.
    pub fn within(&self, container: usize, pointer: Pos2) -> [Length; 2] {
        let [x, y] = self.view.world(pointer.into());
        let area = &self.containers[container];
        [(x - area.left) / self.stretch(), y - area.bottom].map(Length::nearest)
    }

    /// Where a box of a container is drawn.
    pub fn rect(&self, container: usize, cuboid: &Cuboid) -> Rect {
        let walls = &self.containers[container];
        let stretch = self.stretch();
        let left = walls.left + cuboid.position[0].to_f64() * stretch;
        let bottom = walls.bottom + cuboid.position[1].to_f64();
        let size = [cuboid.size[0].to_f64() * stretch, cuboid.size[1].to_f64()];
        self.on_screen(&Area::new([left, bottom], size))
    }

    fn on_screen(&self, area: &Area) -> Rect {
        let rect = self.view.rect(area);
        Rect::from_x_y_ranges(rect.left..=rect.right, rect.top..=rect.bottom)
    }
}
