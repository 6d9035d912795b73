//! All tiers of one axis that can be part of a best bank, by a knapsack recursion over the sides.
//!
//! Four things about a tier matter to a bank: the length that it uses, the length that it covers,
//! its *partners* (the sides of the other axis that it can be crossed with), and what a crossing
//! with each of them brings: its cost and, where they count, its rated flow and its conductance. Of
//! two tiers that use the same length and have the same partners, one is dropped if it covers no
//! more and is nowhere better.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::mem;

use smallvec::{SmallVec, smallvec};

use super::instance::{Instance, other_axis};
use super::nodes::{CutShort, Nodes};
use crate::model::Length;

/// Beyond this many tiers of one axis the search is cut short, so that memory stays bounded.
const MOST_TIERS: usize = 2_000_000;

/// So many comparisons of two tiers count as one node, as they take about as long. More would
/// make a search look at the clock less often.
const COMPARISONS_PER_NODE: usize = 16;

/// The link of the tier with no sides, at which every chain of links ends.
const EMPTY_LINK: u32 = 0;

/// The family of the tier with no sides, which has every partner.
const FIRST_FAMILY: u32 = 0;

/// A row of widths or a column of heights. There can be millions, so its indices are narrow.
#[derive(Clone)]
pub struct Tier {
    /// The length that it takes up, with its gaps.
    pub used: i64,
    /// The length that it covers, without its gaps.
    pub covered: i64,
    /// The burdens of a crossing with each partner, one partner after another. Where only the count
    /// decides, that is the same for all of them, and is the only value.
    values: SmallVec<[i64; 4]>,
    /// The index of its last side in [`TierLists::links`].
    link: u32,
    family: u32,
}

impl Tier {
    fn empty(instance: &Instance, partners: usize) -> Self {
        let values = smallvec![0; (partners * instance.burdens).max(1)];
        Self {
            used: 0,
            covered: 0,
            values,
            link: EMPTY_LINK,
            family: FIRST_FAMILY,
        }
    }

    /// Compares two tiers of one family.
    fn is_nowhere_worse_than(&self, other: &Self) -> bool {
        self.values
            .iter()
            .zip(&other.values)
            .all(|(own, other)| own <= other)
    }

    /// Whether this is as good in every bank as another tier that uses the same length.
    fn replaces(&self, other: &Self) -> bool {
        self.family == other.family
            && self.covered >= other.covered
            && self.is_nowhere_worse_than(other)
    }
}

/// The tiers that have the same partners.
pub struct Family {
    /// In ascending order, which is longest first.
    pub partners: Vec<usize>,
    /// By the length that they use, until [`Family::thin_out`] orders them otherwise.
    pub tiers: Vec<Tier>,
}

impl Family {
    fn new(partners: Vec<usize>) -> Self {
        Self {
            partners,
            tiers: Vec::new(),
        }
    }

    /// Every side that a tier of this family can have without losing a partner. `axis` is the
    /// family's own.
    pub fn possible_sides(&self, instance: &Instance, axis: usize) -> Vec<usize> {
        instance.partners(other_axis(axis), &self.partners)
    }

    /// Whether all these sides of the other axis are partners.
    pub fn crosses_all(&self, sides: &[usize]) -> bool {
        sides
            .iter()
            .all(|side| self.partners.binary_search(side).is_ok())
    }

    /// Drops the tiers that another beats as a finished tier, and orders the rest from the one that
    /// covers most. Where a tier must be full, one that uses less cannot stand in for another.
    pub fn thin_out(&mut self, must_be_full: bool, nodes: &mut Nodes) -> Result<(), CutShort> {
        let mut tiers = mem::take(&mut self.tiers);
        tiers.sort_by_key(|tier| Reverse((tier.covered, tier.used)));
        for tier in tiers {
            let beats_it = |kept: &Tier| {
                kept.is_nowhere_worse_than(&tier) && (!must_be_full || kept.used >= tier.used)
            };
            // The tiers that were kept last are the cheapest, and so the likeliest to beat it.
            let winner = self.tiers.iter().rev().position(beats_it);
            let comparisons = winner.unwrap_or(self.tiers.len());
            nodes.visit(nodes_for(comparisons))?;
            if winner.is_none() {
                self.tiers.push(tier);
            }
        }
        Ok(())
    }
}

/// The work of looking at one tier, and of comparing it with that many others.
fn nodes_for(comparisons: usize) -> usize {
    1 + comparisons / COMPARISONS_PER_NODE
}

/// The last side of a tier. Tiers that start alike share the links of their start.
struct Link {
    side: u32,
    /// The link of the tier that the side was added to.
    previous: u32,
}

/// The tiers of one axis, by family.
pub struct TierLists {
    pub families: Vec<Family>,
    links: Vec<Link>,
    /// Whether every side was taken into account.
    pub is_complete: bool,
}

impl TierLists {
    /// Takes in the sides from the longest. If the budget ends, the shorter ones are left out.
    pub fn new(instance: &Instance, axis: usize, nodes: &mut Nodes) -> Self {
        let partners = instance.sides[other_axis(axis)].len();
        let mut builder = Builder::new(instance, axis, (0..partners).collect());
        let mut tiers = vec![Tier::empty(instance, partners)];
        let mut is_complete = true;
        for side in 0..instance.sides[axis].len() {
            let Ok(more_tiers) = builder.with_side(&tiers, side, nodes) else {
                is_complete = false;
                break;
            };
            tiers = more_tiers;
        }

        let mut families = builder.families;
        for tier in tiers {
            if tier.link != EMPTY_LINK {
                families[tier.family as usize].tiers.push(tier);
            }
        }
        families.retain(|family| !family.tiers.is_empty());
        Self {
            families,
            links: builder.links,
            is_complete,
        }
    }

    /// The sides of a tier, longest first.
    pub fn sides(&self, tier: &Tier) -> Vec<usize> {
        let mut sides = Vec::new();
        let mut index = tier.link;
        while index != EMPTY_LINK {
            let link = &self.links[index as usize];
            sides.push(link.side as usize);
            index = link.previous;
        }
        sides.reverse();
        sides
    }
}

/// The families and links that have been met while a [`TierLists`] is made.
struct Builder<'a> {
    instance: &'a Instance<'a>,
    axis: usize,
    families: Vec<Family>,
    family_by_partners: HashMap<Vec<usize>, u32>,
    links: Vec<Link>,
    /// For each family, where the side that is being taken in leads, once that is worked out.
    successors: Vec<Option<Successor>>,
}

/// What becomes of a family's tiers when a side is added to them.
#[derive(Clone, Copy)]
enum Successor {
    Family(u32),
    /// They can be crossed with nothing, and so are of no use.
    NoPartners,
}

impl<'a> Builder<'a> {
    fn new(instance: &'a Instance<'a>, axis: usize, all_partners: Vec<usize>) -> Self {
        let empty_link = Link {
            side: 0,
            previous: EMPTY_LINK,
        };
        Self {
            instance,
            axis,
            family_by_partners: HashMap::from([(all_partners.clone(), FIRST_FAMILY)]),
            families: vec![Family::new(all_partners)],
            links: vec![empty_link],
            successors: Vec::new(),
        }
    }

    /// The tiers that may also have any number of `side`.
    ///
    /// Both lists are ordered by the length used. So the new list is a merge of the old one with
    /// itself, each of its own tiers coming again with one more side.
    fn with_side(
        &mut self,
        old: &[Tier],
        side: usize,
        nodes: &mut Nodes,
    ) -> Result<Vec<Tier>, CutShort> {
        let pitch = self.instance.pitch(self.axis, side);
        let capacity = self.instance.capacity[self.axis];
        self.successors.clear();
        let mut new = Vec::<Tier>::with_capacity(2 * old.len());
        let mut old = old.iter().peekable();
        // The tiers of `new` before this one have been given the side.
        let mut parent = 0;
        loop {
            let next_old = old.peek().map(|tier| tier.used);
            let next_extended = new
                .get(parent)
                .map(|tier| tier.used + pitch)
                .filter(|&used| used <= capacity);
            let Some(used) = next_extended.into_iter().chain(next_old).min() else {
                return Ok(new);
            };

            // The tiers from here on use the same length, and so can replace each other.
            let first_rival = new.len();
            while let Some(tier) = old.next_if(|tier| tier.used == used) {
                new.push(tier.clone());
            }
            while parent < first_rival && new[parent].used + pitch == used {
                nodes.visit(nodes_for(new.len() - first_rival))?;
                self.add_extension(&mut new, parent, side, first_rival);
                parent += 1;
            }
            if new.len() > MOST_TIERS {
                return Err(CutShort);
            }
        }
    }

    /// Adds the tier `parent` with one more side, unless one of its rivals is as good. The rivals
    /// that it replaces are dropped.
    fn add_extension(
        &mut self,
        tiers: &mut Vec<Tier>,
        parent: usize,
        side: usize,
        first_rival: usize,
    ) {
        let Successor::Family(family) = self.successor(tiers[parent].family, side) else {
            return;
        };
        let parent = &tiers[parent];
        let tier = Tier {
            used: parent.used + self.instance.pitch(self.axis, side),
            covered: parent.covered + self.instance.sides[self.axis][side],
            values: self.values_with(parent, side),
            link: self.links.len() as u32,
            family,
        };
        let mut counts_or_costs = tier.values.iter().step_by(self.instance.burdens.max(1));
        if counts_or_costs.all(|&value| value > self.instance.greatest_value) {
            return;
        }
        let rivals = &tiers[first_rival..];
        if rivals.iter().any(|rival| rival.replaces(&tier)) {
            return;
        }
        self.links.push(Link {
            side: side as u32,
            previous: parent.link,
        });
        tiers
            .extract_if(first_rival.., |rival| tier.replaces(rival))
            .for_each(drop);
        tiers.push(tier);
    }

    /// The values of a tier with one more side, for the partners that this leaves it.
    fn values_with(&self, tier: &Tier, side: usize) -> SmallVec<[i64; 4]> {
        let burdens = self.instance.burdens;
        if burdens == 0 {
            return smallvec![tier.values[0] + Length::ONE.millionths()];
        }
        let mut values = SmallVec::new();
        let partners = &self.families[tier.family as usize].partners;
        for (&partner, before) in partners.iter().zip(tier.values.chunks(burdens)) {
            if let Some(cell) = self.instance.cell(self.axis, side, partner) {
                values.extend(
                    before
                        .iter()
                        .zip(cell.burdens)
                        .map(|(sum, more)| sum + more),
                );
            }
        }
        values
    }

    /// Many tiers share a family, so the answer is remembered until the next side.
    fn successor(&mut self, family: u32, side: usize) -> Successor {
        let family = family as usize;
        self.successors.resize(self.families.len(), None);
        if let Some(known) = self.successors[family] {
            return known;
        }
        let mut partners = self.families[family].partners.clone();
        partners.retain(|&partner| self.instance.cell(self.axis, side, partner).is_some());
        let successor = if partners.is_empty() {
            Successor::NoPartners
        } else {
            Successor::Family(self.family_with(partners))
        };
        self.successors[family] = Some(successor);
        successor
    }

    /// The family with those partners, which is started if there is none.
    fn family_with(&mut self, partners: Vec<usize>) -> u32 {
        if let Some(&family) = self.family_by_partners.get(&partners) {
            return family;
        }
        let family = self.families.len() as u32;
        self.families.push(Family::new(partners.clone()));
        self.family_by_partners.insert(partners, family);
        family
    }
}
