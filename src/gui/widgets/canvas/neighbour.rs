//! Two canvases side by side, with one scale and one floor.

use super::{Canvas, Shown};
use crate::drawing::{Area, Padding, Peer};

/// What one of two canvases needs to know of the other.
#[derive(Clone, Copy, PartialEq)]
pub struct Neighbour {
    pub(super) peer: Peer,
    extent: Extent,
}

/// The room that a scene asks for.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Extent {
    pub bounds: Area,
    pub padding: Padding,
}

impl Shown {
    /// Both scenes get the same bounds, and so are fitted alike.
    pub(super) fn make_room_for(&mut self, neighbour: Option<Neighbour>) {
        let other = neighbour.map_or(self.extent, |neighbour| neighbour.extent);
        self.scene.bounds = self.extent.bounds.around_both(other.bounds);
        self.scene.padding = self.extent.padding.larger(other.padding);
    }
}

impl Canvas {
    /// What a canvas beside this one needs to know of the last frame.
    pub fn as_neighbour(&self) -> Option<Neighbour> {
        let shown = self.shown.as_ref()?;
        let solution = &shown.solved.solution;
        let peer = Peer {
            objective: solution.objective.to_f64(),
            containers: solution.layout.containers.len(),
        };
        Some(Neighbour {
            peer,
            extent: shown.extent,
        })
    }

    /// Looks at the same part of its scene as another canvas does, and from the same side.
    pub fn look_like(&mut self, other: &Self) {
        self.camera = other.camera;
        self.look = other.look;
    }
}
