//! The drag that takes a placed item elsewhere, and pins it there.

use egui::Pos2;

use super::Ghost;
use super::board::Board;
use crate::engine::Pin;
use crate::gui::document::Document;
use crate::job::{Edit, Feature, Job, settings};
use crate::model::{Coordinates, Cuboid, Length, Placement, words};
use crate::problems::Solved;

/// From how far an item snaps to the side of a free space, in points.
const SNAP_REACH: f64 = 9.0;

pub struct Move {
    /// The item where it was, and its index in the recording.
    placement: Placement,
    index: usize,
    /// From the item's corner to where it was taken.
    offset: [Length; 2],
    /// All the job's pins but this item's own.
    other_pins: Vec<Pin>,
}

/// The pins that keep placements of a solution where they are. There is none in a container that
/// comes before those of its material.
pub fn pins_of<'a>(
    solved: &Solved,
    placements: impl IntoIterator<Item = &'a Placement>,
) -> Vec<Pin> {
    let firsts = solved.problem.first_containers(&solved.solution.layout);
    let pin_of = |placement: &Placement| {
        let item = &solved.problem.items[placement.item];
        let first_container = *firsts.get(item.material())?;
        Some(Pin {
            item: placement.item,
            container: placement.container.checked_sub(first_container)?,
            position: placement.cuboid.position.clone(),
            is_turned: placement.cuboid.size != item.size,
        })
    };
    placements.into_iter().filter_map(pin_of).collect()
}

/// The edits that give a job those pins. Its what-ifs were chosen for a layout without them.
pub fn pinning(pins: &Vec<Pin>) -> [Edit; 2] {
    [
        Edit::value(&settings::PINS, pins),
        Edit::setting(&settings::WHAT_IF, ""),
    ]
}

impl Move {
    pub fn new(board: &Board, index: usize, origin: Pos2, job: &Job) -> Self {
        let placement = board.placement(index).clone();
        let taken_at = board.within(placement.container, origin);
        let own_pins = pins_of(board.solved, [&placement]);
        let mut other_pins = job.pins();
        other_pins.retain(|pin| !own_pins.contains(pin));
        Self {
            offset: [0, 1].map(|axis| taken_at[axis] - placement.cuboid.position[axis]),
            placement,
            index,
            other_pins,
        }
    }

    /// Pins the item once the drag `is_over`, if it can go there.
    pub fn follow(
        &self,
        pointer: Pos2,
        board: &Board,
        is_over: bool,
        document: &mut Document,
    ) -> Ghost {
        let Some(container) = board.nearest_container(pointer) else {
            return Ghost::saying(String::new());
        };
        let neighbours: Vec<_> = board
            .placements()
            .into_iter()
            .filter(|&(index, other)| index != self.index && other.container == container)
            .map(|(_, other)| &other.cuboid)
            .collect();
        let cuboid = self.snapped(board.within(container, pointer), &neighbours, board);
        let rect = Some(board.rect(container, &cuboid));
        let target = Placement::new(self.placement.item, container, cuboid);

        match self.pins_with(&target, board.solved) {
            Ok(pins) => {
                if is_over {
                    document.edit(pinning(&pins));
                }
                let gap = board.solved.problem.gap;
                let algorithm = board.solved.solution.algorithm;
                let caption = if algorithm.has(Feature::PINS) {
                    caption(&target.cuboid, &neighbours, gap)
                } else {
                    let id = algorithm.id();
                    format!("A pin needs another algorithm than {id}; drop it to choose one")
                };
                Ghost {
                    rect,
                    ..Ghost::saying(caption)
                }
            }
            Err(cause) => Ghost {
                rect,
                is_refused: true,
                caption: format!("Not here: {cause}"),
            },
        }
    }

    /// The job's pins with one at `target`, or why there can be none.
    fn pins_with(&self, target: &Placement, solved: &Solved) -> Result<Vec<Pin>, String> {
        let labels = solved.task().container_labels(solved);
        let material = solved.problem.items[target.item].material();
        let is_for_it = labels
            .get(target.container)
            .is_none_or(|&label| label == material);
        let Some(pin) = pins_of(solved, [target]).pop().filter(|_| is_for_it) else {
            return Err("this container is for another material".into());
        };
        let mut pins = self.other_pins.clone();
        pins.push(pin);
        match solved.problem.fault_of_pins(&pins) {
            Some(fault) => Err(fault),
            None => Ok(pins),
        }
    }

    /// The item under a pointer that is at that point of a container. A free space ends at the
    /// walls and at the items around it, so these are what the item snaps to.
    fn snapped(&self, pointer: [Length; 2], neighbours: &[&Cuboid], board: &Board) -> Cuboid {
        let problem = &board.solved.problem;
        let scale = board.scale();
        let size = &self.placement.cuboid.size;
        let loose = Cuboid::new(
            [0, 1].map(|axis| pointer[axis] - self.offset[axis]),
            size.clone(),
        );
        let reach = [0, 1].map(|axis| scale.length_of_points(axis, SNAP_REACH));
        let around = [0, 1].map(|axis| reach[axis] + problem.gap);
        let near: Vec<_> = neighbours
            .iter()
            .filter(|other| are_within(&loose, other, around))
            .collect();

        let snap = |axis: usize| {
            let mut stops = vec![problem.margin];
            if axis == 0 || !board.has_open_top() {
                stops.push(board.container_size()[axis] - problem.margin - size[axis]);
            }
            for other in &near {
                stops.push(other.end(axis) + problem.gap);
                stops.push(other.position[axis] - problem.gap - size[axis]);
            }
            let wanted = loose.position[axis];
            let distance = |stop: &Length| (*stop - wanted).max(wanted - *stop);
            let nearest = stops.into_iter().min_by_key(distance);
            let in_reach = nearest.filter(|stop| distance(stop) <= reach[axis]);
            in_reach.unwrap_or_else(|| scale.rounded(axis, wanted))
        };
        Cuboid::new(Coordinates::from([snap(0), snap(1)]), size.clone())
    }
}

/// Whether two rectangles are nearer to each other than those distances, along both axes.
fn are_within(one: &Cuboid, other: &Cuboid, distances: [Length; 2]) -> bool {
    (0..2).all(|axis| {
        one.position[axis] < other.end(axis) + distances[axis]
            && other.position[axis] < one.end(axis) + distances[axis]
    })
}

fn caption(target: &Cuboid, neighbours: &[&Cuboid], gap: Length) -> String {
    let corner = target.position.as_point();
    let is_in_the_way = |other: &&&Cuboid| are_within(target, other, [gap; 2]);
    match neighbours.iter().filter(is_in_the_way).count() {
        0 => format!("Pin at {corner}"),
        count => format!(
            "Pin at {corner}; {} will make way",
            words::counted(count, "item")
        ),
    }
}
