//! The printed report: figures, the dimensioned drawing and the list, on as many pages as they
//! need.

mod drawing;
mod list;
mod pages;
mod summary;
pub mod workshop;

use serde::{Deserialize, Serialize};

use self::pages::Pages;
use super::Sheet;
use crate::drawing::Moment;
use crate::model::Unit;
use crate::problems::Solved;

/// The size of a PDF's pages.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Paper {
    /// 210 × 297 mm.
    #[default]
    A4,
    /// 8½ × 11 in.
    Letter,
}

impl Paper {
    /// The usual one where lengths are in that unit.
    pub(crate) fn usual_for(unit: Unit) -> Self {
        if unit.is_us() { Self::Letter } else { Self::A4 }
    }

    /// The width and the height, in points.
    fn size(self) -> [f32; 2] {
        match self {
            Self::A4 => [595.28, 841.89],
            Self::Letter => [612.0, 792.0],
        }
    }
}

/// The whole report, with a sheet for each page.
pub fn pages(solved: &Solved, moment: Moment, paper: Paper) -> Vec<Sheet> {
    let mut pages = Pages::new(paper.size());
    summary::print(solved, &mut pages);
    drawing::print(solved, moment, &mut pages);
    list::print(solved.list(), &mut pages);
    pages.finish(&solved.headline())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::drawing::Layers;
    use crate::engine::Options;
    use crate::formats::sheet::mark::Mark;
    use crate::model::Item;
    use crate::problems::strip::task::Strip;
    use crate::problems::{Problem, solve};

    #[test]
    fn a_warning_is_on_the_first_page() {
        let problem = Problem::new(Strip::new(10), [Item::new([4, 3])]);
        let solution = solve(&problem, "ffdh", &Options::default()).unwrap();
        let mut solved = Solved::new(problem, solution, None);
        solved.warnings.push("Check the count.".into());

        let moment = Moment::new(solved.last_step(), Layers::default());
        let pages = pages(&solved, moment, Paper::A4);
        let is_warning = |mark: &Mark| match mark {
            Mark::Text { text, .. } => text == "Warning: Check the count.",
            _ => false,
        };
        assert!(pages[0].marks.iter().any(is_warning));
    }
}
