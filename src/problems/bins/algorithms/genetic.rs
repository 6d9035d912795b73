//! A steady-state genetic search over placement strings.
//!
//! The search is our own. It borrows the strings and their decoder from V. A. Chekanin and
//! A. V. Chekanin, "Improving the efficiency of construction of the orthogonal packing" (in
//! Russian). The crossover is after L. Davis, "Applying adaptive algorithms to epistatic domains",
//! International Joint Conference on Artificial Intelligence, 1985.
//!
//! Each thread keeps a population of its own, which starts from sorted and shuffled strings. It
//! then breeds one child at a time, which replaces the worst member if it decodes to a better
//! layout.

use rand::Rng;
use rand::seq::SliceRandom;

use super::decoder::decode;
use super::{Bound, Instance, Method, in_any_dimension, string};
use crate::engine::{Board, ItemOrder, Line, SpaceRule, Stopped};
use crate::job::Feature;
use crate::problems::Algorithm;
use crate::problems::bins::settings::{ANY_AXES, DIRECTION, MAX_BINS};

pub const GENETIC: Algorithm = Algorithm {
    id: "genetic",
    name: "Genetic search",
    idea: "Breeds placement strings, and lets pc decode each into a layout.",
    source: "after Chekanin and Chekanin, with Davis's order crossover",
    guarantee: None,
    promise: |_| None,
    online: false,
    features: &[
        Feature::SEARCH,
        Feature::TURNING,
        DIRECTION.feature(),
        MAX_BINS.feature(),
        ANY_AXES,
        Feature::PINS,
    ],
    pseudocode: &[
        (Line::START, "start from sorted and random strings"),
        (Line::UNNAMED, "until the bound or the time is reached:"),
        (Line::UNNAMED, "  pick two parents by tournament"),
        (Line::UNNAMED, "  keep a run of one, in the other's order"),
        (Line::UNNAMED, "  swap two items; decode by pc"),
        (Line::UNNAMED, "  the child replaces the worst, if better"),
        (Line::LAY_OUT, "decode the best string"),
    ],
    method: in_any_dimension!(search),
};

/// The members of a population. More keep it varied for longer, and make it improve more slowly.
const POPULATION_SIZE: usize = 40;

pub(super) fn search<const D: usize>(
    instance: &Instance<D>,
    board: &mut Board,
) -> Result<Option<Bound>, Stopped> {
    let as_listed = string::sorted(instance, board, ItemOrder::List);
    let by_volume = string::sorted(instance, board, ItemOrder::Volume);
    let by_longest_side = string::sorted(instance, board, ItemOrder::LongestSide);
    let by_perimeter = string::sorted(instance, board, ItemOrder::Perimeter);
    let founders = [&as_listed, &by_volume, &by_longest_side, &by_perimeter];

    let evaluate = |string: &[u32], is_timed: bool| -> Result<i128, Stopped> {
        let pass = |board: &mut Board| decode(instance, board, string, SpaceRule::First);
        let layout = board.trial(is_timed, pass)?;
        Ok(instance.value(&instance.loads(board, &layout)))
    };
    // The first string is decoded whatever the time limit, so that there is a result.
    let first_value = evaluate(&as_listed, false)?;
    let best = instance.incumbent(board.budget, first_value, as_listed.clone());
    best.improve(board.options, |thread| {
        let mut population = Population::default();
        while thread.iterate() {
            let member_count = population.members.len();
            let string = if let Some(founder) = founders.get(member_count) {
                founder.to_vec()
            } else if population.is_full() {
                population.breed(instance.kinds.len(), &mut thread.random)
            } else {
                shuffled_in_runs(&by_volume, member_count, &mut thread.random)
            };
            let Ok(value) = evaluate(&string, true) else {
                return;
            };
            best.offer(value, || string.clone());
            population.admit(Member { value, string });
        }
    });
    let string = best.into_best();
    board.keep_history(|board, earlier: &Vec<u32>| {
        // Nothing stops a pass that lays out a result.
        let _ = decode(instance, board, earlier, SpaceRule::First);
    });
    board.finish_at_line(Line::LAY_OUT);
    decode(instance, board, &string, SpaceRule::First)?;
    Ok(None)
}

/// A string for the first population. The later the member, the longer the runs that are shuffled.
fn shuffled_in_runs(sorted: &[u32], member: usize, random: &mut impl Rng) -> Vec<u32> {
    let run_length = (sorted.len() * member / POPULATION_SIZE).max(2);
    let mut string = sorted.to_vec();
    for run in string.chunks_mut(run_length) {
        run.shuffle(random);
    }
    string
}

struct Member {
    /// The value of the layout that the string decodes to. Less is better.
    value: i128,
    string: Vec<u32>,
}

#[derive(Default)]
struct Population {
    /// The best comes first.
    members: Vec<Member>,
}

impl Population {
    fn is_full(&self) -> bool {
        self.members.len() >= POPULATION_SIZE
    }

    /// Adds a member, and drops the worst if there are then too many. A full population refuses
    /// a value that it has already, or it would soon consist of twins.
    fn admit(&mut self, newcomer: Member) {
        let value = newcomer.value;
        if self.is_full() && self.members.iter().any(|member| member.value == value) {
            return;
        }
        let index = self.members.partition_point(|member| member.value < value);
        self.members.insert(index, newcomer);
        self.members.truncate(POPULATION_SIZE);
    }

    /// The string of the better of two random members.
    fn tournament(&self, random: &mut impl Rng) -> &[u32] {
        let one = random.random_range(0..self.members.len());
        let other = random.random_range(0..self.members.len());
        &self.members[one.min(other)].string
    }

    /// A child has a run of its mother in the same place, and the other copies in its father's
    /// order. Two of its copies are then swapped.
    fn breed(&self, kind_count: usize, random: &mut impl Rng) -> Vec<u32> {
        let mother = self.tournament(random);
        let father = self.tournament(random);
        let mut random_position = || random.random_range(0..mother.len());

        let one_end = random_position();
        let other_end = random_position();
        let start = one_end.min(other_end);
        let run = &mother[start..one_end.max(other_end)];
        let mut child = string::without(father, run, kind_count);
        child.splice(start..start, run.iter().copied());

        let one = random_position();
        let other = random_position();
        child.swap(one, other);
        child
    }
}
