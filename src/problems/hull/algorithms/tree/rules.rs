//! The paper's four rules that end a branch. Where several apply, the first that is on counts.

use super::{Candidate, Support, Tree};
use crate::engine::plane::Rectangle;
use crate::engine::{BranchEnd, Line};

/// A cutting rule. They stand in the order of their numbers.
#[derive(Clone, Copy)]
pub enum Rule {
    /// The rectangle overlaps one on the path.
    Overlap,
    /// It is in line with the edge of a support, but lies beyond that edge's ends.
    Loose,
    /// Another branch reaches the same layout.
    Repeat,
    /// The hull is no smaller than the best already.
    TooLarge,
}

impl Rule {
    pub const ALL: [Self; 4] = [Self::Overlap, Self::Loose, Self::Repeat, Self::TooLarge];
    pub const COUNT: usize = Self::ALL.len();

    /// Its position in the options and in the findings.
    pub fn index(self) -> usize {
        self as usize
    }

    /// What the user calls it, from 1.
    pub fn number(self) -> u8 {
        self as u8 + 1
    }

    pub const fn line(self) -> Line {
        match self {
            Self::Overlap => Line("overlap"),
            Self::Loose => Line("loose"),
            Self::Repeat => Line("repeat"),
            Self::TooLarge => Line("too large"),
        }
    }

    /// What it cuts off, as a remark to their number.
    pub fn cuts_off(self) -> &'static str {
        match self {
            Self::Overlap => "overlaps",
            Self::Loose => "loose places",
            Self::Repeat => "repeats",
            Self::TooLarge => "too large",
        }
    }

    /// What stands for it in the picture of the tree.
    pub fn branch_end(self) -> BranchEnd {
        let reason = match self {
            Self::Overlap => "rule 1: overlap",
            Self::Loose => "rule 2: loose",
            Self::Repeat => "rule 3: repeat",
            Self::TooLarge => "rule 4: too large",
        };
        BranchEnd::Cut {
            number: self as u8,
            reason,
        }
    }

    /// Why it ends a branch, as the end of a sentence.
    pub fn reason(self) -> &'static str {
        match self {
            Self::Overlap => "it overlaps another",
            Self::Loose => "it does not really touch them",
            Self::Repeat => "this point has been reached another way",
            Self::TooLarge => "the hull would be no smaller than the best",
        }
    }
}

impl Tree<'_, '_> {
    /// The rule that ends a branch in which a rectangle has only its x so far.
    pub(super) fn rule_against_left(&self, has_twin: bool, reach: [i64; 2]) -> Option<Rule> {
        if self.is_on(Rule::Repeat) && has_twin {
            Some(Rule::Repeat)
        } else if self.is_on(Rule::TooLarge) && self.is_too_large(reach) {
            Some(Rule::TooLarge)
        } else {
            None
        }
    }

    /// The rule that ends a candidate's branch. `tried` has the corners that other equations have
    /// given the same rectangle after the same path.
    pub(super) fn rule_against(&self, candidate: &Candidate, tried: &[[i64; 2]]) -> Option<Rule> {
        if self.is_on(Rule::Overlap) && self.overlaps_path(&candidate.place) {
            Some(Rule::Overlap)
        } else if self.is_on(Rule::Loose) && !self.touches_supports(candidate) {
            Some(Rule::Loose)
        } else if self.is_on(Rule::Repeat) && self.is_repeat(candidate, tried) {
            Some(Rule::Repeat)
        } else if self.is_on(Rule::TooLarge) && self.is_too_large(candidate.reach) {
            Some(Rule::TooLarge)
        } else {
            None
        }
    }

    /// Whether an earlier shape of the same size is waiting too. Its branches are the same.
    pub(super) fn has_waiting_twin(&self, shape: usize) -> bool {
        let shapes = &self.instance.shapes;
        let size = shapes[shape].size;
        (0..shape).any(|earlier| self.is_waiting(earlier) && shapes[earlier].size == size)
    }

    fn is_on(&self, rule: Rule) -> bool {
        self.rules[rule.index()]
    }

    fn overlaps_path(&self, place: &Rectangle) -> bool {
        self.path.iter().any(|(_, other)| collide(place, other))
    }

    /// To touch, it must share some y with its left support, and some x with the one below.
    fn touches_supports(&self, candidate: &Candidate) -> bool {
        let touches = |support: Support, axis: usize| match support {
            Support::Wall => true,
            Support::Placed(position) => {
                let (_, other) = &self.path[position];
                overlap_on_axis(&candidate.place, other, axis)
            }
        };
        touches(candidate.left, 1) && touches(candidate.below, 0)
    }

    fn is_repeat(&self, candidate: &Candidate, tried: &[[i64; 2]]) -> bool {
        let [corner, _] = &candidate.place;
        self.could_precede_last(candidate) || tried.contains(corner)
    }

    /// If a rectangle does not need the last one on the path, the other order of the two reaches
    /// the same layout. Only the order with the lower index first is searched.
    fn could_precede_last(&self, candidate: &Candidate) -> bool {
        let Some(&(last_shape, _)) = self.path.last() else {
            return false;
        };
        let last = Support::Placed(self.path.len() - 1);
        candidate.shape < last_shape && candidate.left != last && candidate.below != last
    }

    fn is_too_large(&self, reach: [i64; 2]) -> bool {
        self.instance.area(reach) >= self.best_area
    }
}

/// Whether two rectangles share some area.
pub(super) fn collide(one: &Rectangle, other: &Rectangle) -> bool {
    overlap_on_axis(one, other, 0) && overlap_on_axis(one, other, 1)
}

fn overlap_on_axis(one: &Rectangle, other: &Rectangle, axis: usize) -> bool {
    let [corner, size] = one;
    let [other_corner, other_size] = other;
    corner[axis] < other_corner[axis] + other_size[axis]
        && other_corner[axis] < corner[axis] + size[axis]
}
