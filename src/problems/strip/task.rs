//! The strip problem: rectangles in strips of a given width.

use crate::model::{Item, Length, WhyUnplaced};
use crate::problems::Question;
use crate::problems::shared::definition::EqualContainers;

/// Strips of one width and unlimited height.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Strip {
    /// The width, margins included.
    pub width: Length,
    /// The number of strips.
    pub count: u32,
}

impl Strip {
    /// One strip of that width.
    pub fn new(width: impl Into<Length>) -> Self {
        Self {
            width: width.into(),
            count: 1,
        }
    }
}

impl Question for Strip {
    fn dimensions(&self) -> usize {
        2
    }

    fn has_open_top(&self) -> bool {
        true
    }

    fn equal_containers(&self) -> Option<EqualContainers> {
        Some(EqualContainers {
            size: [self.width, Length::ZERO].into(),
            given: self.count,
            most: Some(self.count),
            stock: None,
            cost: Length::ZERO,
        })
    }

    fn why_unfit(&self, _: &Item) -> WhyUnplaced {
        WhyUnplaced::WiderThanStrip
    }
}
