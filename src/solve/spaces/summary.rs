//! What a search needs to know of a group of spaces in order to skip it.

use super::at_least;

/// The sizes that no other size in a group exceeds on every axis. An item fits some space of the group only if it fits
/// one of these.
///
/// The greatest side along each axis would not do: a packing leaves tall slivers and flat ones everywhere.
#[derive(Default)]
pub struct Front<const D: usize>(Vec<[i64; D]>);

impl<const D: usize> Front<D> {
    pub fn admits(&self, size: &[i64; D]) -> bool {
        self.0.iter().any(|largest| at_least(largest, size))
    }

    pub fn add(&mut self, size: [i64; D]) {
        if !self.admits(&size) {
            self.0.retain(|other| !at_least(&size, other));
            self.0.push(size);
        }
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }

    pub fn sizes(&self) -> &[[i64; D]] {
        &self.0
    }
}
