//! The parts that a workshop makes for a bank: blank-off plates and the frame's profiles.

use std::collections::{BTreeSet, HashMap};

use super::design::{Built, Design};
use crate::model::{Coordinates, Cuboid, Length};

/// What a part is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum PartKind {
    TopAndBottom,
    Side,
    Mullion,
    Transom,
    Plate,
}

impl PartKind {
    pub fn name(self) -> &'static str {
        match self {
            Self::TopAndBottom => "top and bottom",
            Self::Side => "side",
            Self::Mullion => "mullion",
            Self::Transom => "transom",
            Self::Plate => "blank-off plate",
        }
    }

    /// What the marks of such parts start with.
    fn letter(self) -> char {
        match self {
            Self::TopAndBottom => 'H',
            Self::Side => 'S',
            Self::Mullion => 'M',
            Self::Transom => 'T',
            Self::Plate => 'P',
        }
    }

    fn is_upright(self) -> bool {
        matches!(self, Self::Side | Self::Mullion)
    }
}

/// One profile or plate.
#[derive(Clone, Debug)]
pub struct Part {
    pub kind: PartKind,
    pub stage: usize,
    pub place: Cuboid,
    /// Parts of one kind and size share a number, which counts from 1 within the unit.
    number: usize,
}

impl Part {
    /// `T3`.
    pub fn mark(&self) -> String {
        format!("{}{}", self.kind.letter(), self.number)
    }

    pub fn is_plate(&self) -> bool {
        self.kind == PartKind::Plate
    }

    /// What it is cut to: the width and height of a plate, or the length of a profile.
    pub fn size(&self) -> Coordinates {
        if self.is_plate() {
            return self.place.size.clone();
        }
        [self.place.size[usize::from(self.kind.is_upright())]].into()
    }
}

impl Design<'_> {
    /// The profiles and the plates, one stage after another.
    pub fn parts(&self) -> Vec<Part> {
        let mut sizes_of_kind: HashMap<PartKind, Vec<Coordinates>> = HashMap::new();
        let mut parts = Vec::new();
        for bank in &self.banks {
            let plates = bank.plates().into_iter();
            let plates = plates.map(|place| (PartKind::Plate, place));
            for (kind, place) in bank.frame().into_iter().chain(plates) {
                let sizes = sizes_of_kind.entry(kind).or_default();
                let known = sizes.iter().position(|size| *size == place.size);
                if known.is_none() {
                    sizes.push(place.size.clone());
                }
                parts.push(Part {
                    kind,
                    stage: bank.stage.index,
                    place,
                    number: known.map_or(sizes.len(), |index| index + 1),
                });
            }
        }
        parts
    }

    /// One part of each mark, with how many there are, in the order of the marks.
    pub fn counted_parts(&self) -> Vec<(Part, usize)> {
        let mark = |part: &Part| (part.kind, part.number);
        let mut parts = self.parts();
        parts.sort_by_key(mark);
        let alike = parts.chunk_by(|one, next| mark(one) == mark(next));
        alike.map(|alike| (alike[0].clone(), alike.len())).collect()
    }
}

impl Built<'_> {
    /// What closes the rest of the duct, inside its margin: full-height plates at the sides, and
    /// plates between them. A strip that the profile at the wall closes already needs no plate.
    fn plates(&self) -> Vec<Cuboid> {
        let margin = self.problem.margin;
        let [left, bottom] = [margin; 2];
        let [right, top] = self.size.map(|side| side - margin);
        let (Some(first), Some(last)) = (self.placements.first(), self.placements.last()) else {
            return Vec::from_iter(rectangle([left, bottom], [right, top]));
        };
        let bank_left = first.cuboid.position[0];
        let bank_bottom = first.cuboid.position[1];
        let bank_right = last.cuboid.end(0);
        let bank_top = last.cuboid.end(1);
        let plates = [
            rectangle([left, bottom], [bank_left, top]),
            rectangle([bank_right, bottom], [right, top]),
            rectangle([bank_left, bottom], [bank_right, bank_bottom]),
            rectangle([bank_left, bank_top], [bank_right, top]),
        ];
        let profile = self.duct.profile_width;
        let is_open = |plate: &Cuboid| {
            let reaches_inside = |axis: usize| {
                plate.end(axis) > profile && plate.position[axis] < self.size[axis] - profile
            };
            reaches_inside(0) && reaches_inside(1)
        };
        plates.into_iter().flatten().filter(is_open).collect()
    }

    /// The frame lines the duct. Its top and bottom run through. The sides, and a mullion centred
    /// on each joint between columns, stand between them. Transoms on the joints between rows run
    /// from one upright to the next. All cuts are square.
    fn frame(&self) -> Vec<(PartKind, Cuboid)> {
        let [width, height] = self.size;
        let profile = self.duct.profile_width;
        let mut members = Vec::new();
        let mut add =
            |kind, from, to| members.extend(rectangle(from, to).map(|place| (kind, place)));

        for bottom in [Length::ZERO, height - profile] {
            add(
                PartKind::TopAndBottom,
                [Length::ZERO, bottom],
                [width, bottom + profile],
            );
        }
        let uprights = self.profile_starts(0);
        for (index, &left) in uprights.iter().enumerate() {
            let is_outermost = index == 0 || index + 1 == uprights.len();
            let kind = if is_outermost {
                PartKind::Side
            } else {
                PartKind::Mullion
            };
            add(kind, [left, profile], [left + profile, height - profile]);
        }
        for bottom in self.profiles_on_joints(1) {
            for neighbours in uprights.windows(2) {
                let [left, right] = [neighbours[0] + profile, neighbours[1]];
                add(PartKind::Transom, [left, bottom], [right, bottom + profile]);
            }
        }
        members
    }

    /// Where the profiles start that cross an axis: at one wall, on each joint, and at the other.
    pub(super) fn profile_starts(&self, axis: usize) -> Vec<Length> {
        let mut starts = vec![Length::ZERO];
        starts.extend(self.profiles_on_joints(axis));
        starts.push(self.size[axis] - self.duct.profile_width);
        starts
    }

    /// Where the profiles start, along an axis, that are centred on the joints between cells.
    fn profiles_on_joints(&self, axis: usize) -> Vec<Length> {
        let joints = self.joints(axis).into_iter();
        joints
            .map(|joint| joint - half(self.duct.profile_width))
            .collect()
    }

    /// The middles of the gaps between cells, along an axis.
    pub fn joints(&self, axis: usize) -> Vec<Length> {
        let cells = self.placements.iter().map(|placement| &placement.cuboid);
        let cell_starts: BTreeSet<Length> = cells.map(|cell| cell.position[axis]).collect();
        // Every cell but the first has a joint before it.
        let after_joints = cell_starts.into_iter().skip(1);
        after_joints
            .map(|start| start - half(self.problem.gap))
            .collect()
    }
}

pub(super) fn half(length: Length) -> Length {
    Length::from_millionths(length.millionths() / 2)
}

/// The rectangle between two corners, if it has an area.
fn rectangle([left, bottom]: [Length; 2], [right, top]: [Length; 2]) -> Option<Cuboid> {
    if left >= right || bottom >= top {
        return None;
    }
    Some(Cuboid::new([left, bottom], [right - left, top - bottom]))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::Options;
    use crate::model::{Container, Item, Layout, Placement, verify_geometry};
    use crate::problems::filters::task::Duct;
    use crate::problems::{Problem, solve};

    const SIZE: [i32; 2] = [1400, 1300];

    /// The parts and the cells of a bank of two by two.
    fn two_by_two(gap: i32) -> (Vec<Part>, Vec<Cuboid>) {
        let duct = Duct {
            profile_width: 40.into(),
            ..Duct::new(SIZE[0], SIZE[1], 70)
        };
        let problem = Problem {
            gap: gap.into(),
            ..Problem::new(duct.clone(), [Item::new([600, 600])])
        };
        let solution = solve(&problem, "best", &Options::repeatable(u64::MAX)).unwrap();
        let parts = Design::new(&problem, &duct, &solution.layout).parts();
        let cells = solution.layout.placements.into_iter();
        (parts, cells.map(|filter| filter.cuboid).collect())
    }

    fn lie_apart(parts: impl IntoIterator<Item = Cuboid>) -> bool {
        let placements = parts.into_iter().map(|part| Placement::new(0, 0, part));
        let layout = Layout::new(vec![Container::new(SIZE)], placements.collect());
        verify_geometry(&layout, Length::ZERO, Length::ZERO).is_empty()
    }

    #[test]
    fn filters_and_plates_close_the_duct() {
        let (parts, mut places) = two_by_two(0);
        places.extend(
            parts
                .into_iter()
                .filter(Part::is_plate)
                .map(|plate| plate.place),
        );
        let area: f64 = places.iter().map(|place| place.size.volume()).sum();
        assert_eq!(area, 1400.0 * 1300.0);
        assert!(lie_apart(places));
    }

    #[test]
    fn a_strip_that_the_frame_closes_gets_no_plate() {
        // With this gap, 40 are left above the bank and below it.
        let (mut plates, _) = two_by_two(20);
        plates.retain(Part::is_plate);
        let sizes: Vec<_> = plates
            .iter()
            .map(|plate| plate.size().to_string())
            .collect();
        assert_eq!(sizes, ["90×1300", "90×1300"]);
    }

    #[test]
    fn the_frame_fits_together_and_equal_pieces_share_a_mark() {
        let (mut members, _) = two_by_two(10);
        members.retain(|part| !part.is_plate());
        let describe = |part: &Part| format!("{} {}", part.mark(), part.size());
        let described: Vec<_> = members.iter().map(describe).collect();
        let expected = "H1 1400, H1 1400, S1 1220, M1 1220, S1 1220, T1 640, T1 640";
        assert_eq!(described.join(", "), expected);
        assert!(lie_apart(members.into_iter().map(|member| member.place)));
    }
}
