//! The inputs that a design rests on, for somebody who has only its paper.

use crate::drawing::Figure;
use crate::job::notation::Rate;
use crate::job::paperwork::Paperwork;
use crate::model::{Length, words};
use crate::problems::filters::bank::Design;
use crate::problems::filters::task::{Minimize, Running};

pub fn inputs(design: &Design, paperwork: &Paperwork) -> Vec<Figure> {
    let duct = design.duct;
    let unit = design.problem.unit;
    let length = |length: Length| format!("{} {unit}", unit.shown(length));
    let mut lines = vec![(
        "Duct, inside",
        format!("{} {unit}", unit.shown_size(&design.size)),
    )];
    for (name, most) in ["Widest allowed", "Highest allowed"]
        .into_iter()
        .zip(duct.max_size)
    {
        lines.extend(
            most.filter(|_| duct.finds_size)
                .map(|most| (name, length(most))),
        );
    }
    if let Some(flow) = duct.airflow {
        let limit = Rate::Velocity.shown(duct.velocity_limit.to_f64(), unit);
        let role = match duct.binding_airflow() {
            Some(_) => "and the rated flow",
            None => "checked, not sized for",
        };
        lines.push(("Design airflow", Rate::Flow.shown(flow.to_f64(), unit)));
        lines.push(("Limits", format!("{limit}, {role}")));
    }
    if !duct.finds_size {
        lines.push(("Least coverage", format!("{} %", duct.coverage)));
    }
    lines.push(("Chosen for", aim(design)));
    if duct.profile_width > Length::ZERO {
        lines.push(("Profile width", length(duct.profile_width)));
    }
    let [gap, margin] = [design.problem.gap, design.problem.margin].map(length);
    lines.push(("Gap; margin", format!("{gap}; {margin}")));
    if design.lifetime().is_some() {
        let running = &duct.running;
        let mut months = format!("{} months", running.first_change);
        if design.banks.len() > 1 {
            months += &format!("; later stages {}", running.later_change);
        }
        let mut price = format!("{} {} a kWh", running.shown_price(), paperwork.currency);
        if running.energy_price == Running::default().energy_price {
            price += ", an example";
        }
        lines.push(("Changed every", months));
        lines.push(("Energy price", price));
    }
    let figure = |(name, value)| Figure::new(name, value, "");
    lines.into_iter().map(figure).collect()
}

fn aim(design: &Design) -> String {
    let duct = design.duct;
    let aim = match duct.minimize {
        Minimize::Count => "fewest filters".to_owned(),
        Minimize::Cost => "lowest price".to_owned(),
        Minimize::LifeCost => {
            let years = words::counted(duct.running.years as usize, "year");
            format!("lowest cost in {years}")
        }
    };
    let fullness = match (duct.full_rows, duct.full_columns) {
        (false, false) => "",
        (true, false) => "; no room for a row",
        (false, true) => "; no room for a column",
        (true, true) => "; no room for more",
    };
    aim + fullness
}
