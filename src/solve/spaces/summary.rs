//! What a search needs to know of a group of spaces in order to skip it.

use super::{at_least, volume};

/// A repair costs about as much as one search in vain for every so many sizes.
const SIZES_A_MISLEAD: usize = 8;

/// The sizes that no other size in a group exceeds on every axis. An item fits some space of the group only if it fits
/// one of these.
///
/// The greatest side along each axis would not do: a packing leaves tall slivers and flat ones everywhere.
#[derive(Default)]
pub struct Front<const D: usize> {
    /// By falling volume. Most are slivers, which a search for an ordinary item never reaches.
    sizes: Vec<(f64, [i64; D])>,
    /// The searches that it has let in for nothing since it was made.
    misled: usize,
}

impl<const D: usize> Front<D> {
    pub fn of(sizes: Vec<[i64; D]>) -> Self {
        let mut sizes: Vec<_> = sizes.into_iter().map(|size| (volume(&size), size)).collect();
        sizes.sort_by(|a, b| b.0.total_cmp(&a.0));
        let mut front = Self::default();
        for entry in sizes {
            if !front.admits(&entry.1) {
                front.sizes.push(entry);
            }
        }
        front
    }

    pub fn admits(&self, size: &[i64; D]) -> bool {
        let least = volume(size);
        self.sizes.iter().take_while(|(volume, _)| *volume >= least).any(|(_, largest)| at_least(largest, size))
    }

    pub fn add(&mut self, size: [i64; D]) {
        if !self.admits(&size) {
            let volume = volume(&size);
            self.sizes.retain(|(_, other)| !at_least(&size, other));
            self.sizes.insert(self.sizes.partition_point(|(other, _)| *other >= volume), (volume, size));
        }
    }

    /// Counts a search in vain, and says whether those have now cost as much as a new front would.
    pub fn is_worth_repair(&mut self) -> bool {
        self.misled += 1;
        self.misled * SIZES_A_MISLEAD > self.sizes.len()
    }

    pub fn sizes(&self) -> impl Iterator<Item = &[i64; D]> {
        self.sizes.iter().map(|(_, size)| size)
    }
}
