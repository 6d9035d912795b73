//! What is said of a bank: its figures, what is amiss with it, and its bill of materials.

mod figures;
mod inputs;
mod json;
mod objections;

use std::io::{self, Write};

pub use self::figures::price_remark;
pub use self::inputs::inputs;
use super::algorithms::FoundDuct;
use super::bank::{Design, Survey};
use super::task::{Duct, Minimize, on_offer};
use crate::drawing::{Figure, List};
use crate::engine::{Control, Meter, Standing, Totals};
use crate::model::{Input, Item, Length, words};
use crate::problems::shared::attachment::Attachment;
use crate::problems::shared::report::Reported;
use crate::problems::shared::shortfall::Caution;
use crate::problems::{Problem, Solution, Solved, Verdict};

/// The columns of the bill of materials.
const COLUMNS: &[&str] = &["Part", "Size", "Count", "Cost"];
/// The columns after these hold numbers.
const COLUMNS_OF_WORDS: usize = 1;
const SIZE_COLUMN: usize = 1;

/// The terminal lists this many of the other ducts that were found. The JSON result has them all.
const MOST_OTHER_DUCTS: usize = 8;

impl Reported for Duct {
    fn objective_name(&self) -> &'static str {
        match self.minimize {
            Minimize::Count => "Filters",
            Minimize::Cost => "Cost",
            Minimize::LifeCost => "Life cost",
        }
    }

    fn is_objective_money(&self) -> bool {
        self.minimize != Minimize::Count
    }

    fn fill_name(&self) -> &'static str {
        "coverage"
    }

    fn analyse(&self, solved: &Solved, control: &Control) -> Attachment {
        // The window always shows the map. The command line needs the survey only to suggest other
        // ducts.
        let is_watched = solved.recording.is_some();
        let is_wanted = is_watched || solved.solution.meets_demand() == Some(false);
        if self.finds_size || !is_wanted {
            return Attachment::default();
        }
        let survey = Survey::around(&solved.problem, self, control.clone());
        survey.map(Attachment::new).unwrap_or_default()
    }

    fn figures(&self, solved: &Solved) -> Vec<Figure> {
        figures::all(solved, &self.design(solved))
    }

    fn list(&self, solved: &Solved) -> List {
        let design = self.design(solved);
        let mut bill = List::new("Bill of materials", COLUMNS, COLUMNS_OF_WORDS);
        bill.length_columns = vec![SIZE_COLUMN];
        list_filters(&mut bill, &design);
        for (part, count) in design.counted_parts() {
            if part.is_plate() {
                let size = part.size().to_string();
                bill.add(None, bill_row("Blank-off plate", size, count, None));
            }
        }
        bill
    }

    fn is_list_the_answer(&self) -> bool {
        true
    }

    fn suggestions(&self, solved: &Solved) -> Vec<Figure> {
        let unit = solved.problem.unit;
        let mut figures = Vec::new();
        let nearest = Survey::nearest_of(solved);
        if !nearest.is_empty() {
            let sizes = nearest.iter().map(|other| unit.shown_size(&other.size));
            let sizes = words::listed(sizes, "or");
            figures.push(Figure::new("Nearest ducts", sizes, "they meet the demand"));
        }
        for other in FoundDuct::all_of(solved)
            .iter()
            .skip(1)
            .take(MOST_OTHER_DUCTS)
        {
            let name = if figures.is_empty() {
                "Other ducts"
            } else {
                ""
            };
            let size = unit.shown_size(&other.size);
            figures.push(Figure::new(name, size, other.summary(solved)));
        }
        figures
    }

    fn objection(&self, problem: &Problem, solution: &Solution) -> Option<Verdict> {
        let design = Design::new(problem, self, &solution.layout);
        objections::verdict(&design, solution.bank.as_ref()?)
    }

    fn unmet_demand(&self, solved: &Solved) -> Option<String> {
        objections::unmet_demand(&self.design(solved), solved.solution.bank.as_ref()?)
    }

    fn cautions(&self, solved: &Solved) -> Vec<Caution> {
        objections::cautions(&self.design(solved), solved.paperwork.saw)
    }

    fn write_json(&self, solved: &Solved, out: &mut dyn Write) -> io::Result<()> {
        match &solved.solution.bank {
            Some(bank) => json::write_bank(solved, &self.design(solved), bank, out),
            None => Ok(()),
        }
    }
}

impl Duct {
    pub(super) fn design<'a>(&'a self, solved: &'a Solved) -> Design<'a> {
        Design::new(&solved.problem, self, &solved.solution.layout)
    }
}

impl FoundDuct {
    /// The ducts that were found with a solution, the best first.
    pub fn all_of(solved: &Solved) -> &[Self] {
        let found = solved.solution.findings.get::<Vec<_>>();
        found.map_or(&[], Vec::as_slice)
    }

    /// In square units.
    pub fn area(&self) -> f64 {
        self.size[0].to_f64() * self.size[1].to_f64()
    }

    /// `2.05 m², 6 filters, 225 EUR`, and the cost over the years if that is to be least.
    pub fn summary(&self, solved: &Solved) -> String {
        let money = |amount: Length| solved.paperwork.money(amount.to_f64());
        let mut clauses = vec![
            solved.problem.unit.shown_area(self.area()),
            words::counted(self.filters as usize, "filter"),
        ];
        if Self::have_prices(solved) {
            clauses.push(money(self.cost));
        }
        if solved.task().is_objective_money() && self.objective != self.cost {
            clauses.push(format!("{} over the years", money(self.objective)));
        }
        clauses.join(", ")
    }

    /// Whether their costs are complete, as every size on offer has a price.
    pub fn have_prices(solved: &Solved) -> bool {
        on_offer(&solved.problem.items).all(|(_, item)| item.filter().cost.is_some())
    }
}

impl Meter for Duct {
    /// The steps of a cost over the years show what the filters cost to buy.
    fn standing(&self, _: Input, totals: &Totals) -> Standing {
        let objective = match self.minimize {
            Minimize::Count => totals.placements as f64,
            Minimize::Cost | Minimize::LifeCost => totals.cost.to_f64(),
        };
        Standing {
            objective,
            in_use: totals.opened,
        }
    }

    fn item_price(&self, filter: &Item) -> Length {
        filter.filter().cost.unwrap_or_default().0
    }
}

/// Adds a row for each kind of filter, and one for their total.
fn list_filters(bill: &mut List, design: &Design) {
    let mut count = 0;
    for filter in design.filters() {
        let kind = if design.duct.stages.is_empty() {
            "Filter"
        } else {
            &filter.item.filter().class
        };
        let name = format!("{kind} {}", filter.item.name);
        let size = filter.item.size.to_string();
        let cells = bill_row(name.trim_end(), size, filter.count, filter.cost());
        bill.add(Some(filter.row), cells);
        count += filter.count;
    }
    bill.add(
        None,
        bill_row("All filters", String::new(), count, design.cost()),
    );
}

fn bill_row(part: &str, size: String, count: usize, cost: Option<Length>) -> [String; 4] {
    let cost = cost.map(|cost| cost.to_string()).unwrap_or_default();
    [part.to_owned(), size, count.to_string(), cost]
}
