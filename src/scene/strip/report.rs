//! A strip's figures and list.

use crate::scene::Solved;
use crate::scene::report::{Figure, List};

pub fn figures(solved: &Solved) -> Vec<Figure> {
    let mut figures = solved.quality();
    figures
        .extend([Figure::new("Fill", crate::model::words::percent(solved.solution.fill), ""), solved.placed("item")]);
    figures
}

pub fn list(solved: &Solved) -> List {
    let mut list = List::new("Placements", &["Name", "Item", "Strip", "X", "Y", "Width", "Height"], 1);
    for placement in &solved.solution.layout.placements {
        let (item, cuboid) = (placement.item, &placement.cuboid);
        let numbers = [item + 1, placement.container + 1].map(|number| number.to_string());
        let lengths = cuboid.position.iter().chain(cuboid.size.iter()).map(ToString::to_string);
        list.add(Some(item), [solved.problem.items[item].name.clone()].into_iter().chain(numbers).chain(lengths));
    }
    list
}
