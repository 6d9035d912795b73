//! A bank's figures and its bill of materials.

use std::io::{self, Write};

use super::algorithms::Bank;
use super::bank::{Airflow, Survey, UsedFilter, plates, used_filters};
use super::json::write_bank;
use super::settings::DUCT;
use super::task::{Duct, Minimize};
use crate::drawing::{Figure, List};
use crate::engine::{Control, Meter, Standing, Totals};
use crate::model::{Input, Item, Length, words};
use crate::problems::shared::attachment::Attachment;
use crate::problems::shared::report::Reported;
use crate::problems::{Problem, Solution, Solved, Verdict};

/// The bank covers less of the duct than is asked.
pub const COVERS_TOO_LITTLE: Verdict = Verdict::MissesDemand("covers too little");
/// The airflow is over the filters' rated flow.
pub const OVERLOADED: Verdict = Verdict::Unfit("overloaded");
/// The face velocity is over its limit.
pub const TOO_FAST: Verdict = Verdict::Unfit("air too fast");
/// A filter of the bank has no rated flow, while others have.
pub const LOAD_UNKNOWN: Verdict = Verdict::Unfit("load unknown");

/// The columns of the bill of materials.
const COLUMNS: &[&str] = &["Part", "Size", "Count", "Cost"];
/// The columns after these hold numbers.
const COLUMNS_OF_WORDS: usize = 1;

/// Two velocities that differ by less than this share are taken for the same.
const FLOAT_NOISE: f64 = 1e-9;

impl Reported for Duct {
    fn objective_name(&self) -> &'static str {
        match self.minimize {
            Minimize::Count => "Filters",
            Minimize::Cost => "Cost",
        }
    }

    fn fill_name(&self) -> &'static str {
        "coverage"
    }

    fn analyse(&self, solved: &Solved, control: &Control) -> Attachment {
        // The window always shows the map. The command line needs the survey only to suggest other
        // ducts.
        let is_watched = solved.recording.is_some();
        if !is_watched && solved.solution.meets_demand() != Some(false) {
            return Attachment::default();
        }
        let survey = Survey::around(&solved.problem, self, control.clone());
        survey.map(Attachment::new).unwrap_or_default()
    }

    fn figures(&self, solved: &Solved) -> Vec<Figure> {
        let solution = &solved.solution;
        let Some(bank) = &solution.bank else {
            return Vec::new();
        };
        let mut figures = bank_figures(solved, self, bank);
        if let Some(airflow) = Airflow::through(&solved.problem, self, &solution.layout) {
            figures.extend(velocity_figures(self, &airflow));
            figures.push(load_figure(solved, &airflow));
            if let Some(pressure_drop) = airflow.pressure_drop {
                let value = format!("{pressure_drop:.0} Pa");
                figures.push(Figure::new("Pressure drop", value, "clean; an estimate"));
            }
        }
        figures
    }

    fn list(&self, solved: &Solved) -> List {
        let mut bill = List::new("Bill of materials", COLUMNS, COLUMNS_OF_WORDS);
        list_filters(&mut bill, solved);
        list_plates(&mut bill, solved, self);
        bill
    }

    fn is_list_the_answer(&self) -> bool {
        true
    }

    fn suggestions(&self, solved: &Solved) -> Vec<Figure> {
        let nearest = Survey::nearest_of(solved);
        if nearest.is_empty() {
            return Vec::new();
        }
        let sizes = words::listed(nearest.iter().map(|other| DUCT.text(&other.size)), "or");
        vec![Figure::new(
            "Nearest ducts",
            sizes,
            "they can be covered enough",
        )]
    }

    fn objection(&self, problem: &Problem, solution: &Solution) -> Option<Verdict> {
        if solution.meets_demand() == Some(false) {
            return Some(COVERS_TOO_LITTLE);
        }
        let airflow = Airflow::through(problem, self, &solution.layout)?;
        if airflow.is_overloaded() {
            Some(OVERLOADED)
        } else if airflow.is_too_fast {
            Some(TOO_FAST)
        } else if airflow.lacks_a_rating {
            Some(LOAD_UNKNOWN)
        } else {
            None
        }
    }

    fn unmet_demand(&self, solved: &Solved) -> Option<String> {
        let bank = solved.solution.bank.as_ref()?;
        if bank.meets_demand {
            return None;
        }
        let asked = self.coverage;
        let most = words::percent(bank.coverage / 100.0);
        Some(if bank.columns.is_empty() {
            "No filter of the catalogue fits this duct.".into()
        } else if bank.is_proven {
            format!("No bank covers {asked} % of this duct. This one covers most: {most}.")
        } else {
            format!("No bank that covers {asked} % was found in the time. This one covers {most}.")
        })
    }

    fn cautions(&self, solved: &Solved) -> Vec<String> {
        let Some(airflow) = Airflow::through(&solved.problem, self, &solved.solution.layout) else {
            return Vec::new();
        };
        let mut cautions = Vec::new();
        if let Some(load) = airflow.load
            && airflow.is_overloaded()
        {
            let load = words::percent(load);
            cautions.push(format!(
                "The bank is overloaded: the airflow is {load} of its rated flow."
            ));
        }
        if airflow.is_too_fast {
            let velocity = airflow.face_velocity;
            let limit = self.velocity_limit;
            cautions.push(format!(
                "The face velocity is {velocity:.2} m/s, over the limit of {limit} m/s."
            ));
        }
        if airflow.lacks_a_rating {
            let names = names_of_unrated(solved);
            cautions.push(format!(
                "The bank's load is unknown: the catalogue has no rated flow for {names}."
            ));
        }
        cautions
    }

    fn write_json(&self, solved: &Solved, out: &mut dyn Write) -> io::Result<()> {
        match &solved.solution.bank {
            Some(bank) => write_bank(solved, self, bank, out),
            None => Ok(()),
        }
    }
}

impl Meter for Duct {
    fn standing(&self, _: Input, totals: &Totals) -> Standing {
        let objective = match self.minimize {
            Minimize::Count => totals.placements as f64,
            Minimize::Cost => totals.cost.to_f64(),
        };
        let [width, height] = self.size.map(Length::to_f64);
        Standing {
            objective,
            in_use: width * height,
        }
    }

    fn item_price(&self, filter: &Item) -> Length {
        filter.filter().cost.unwrap_or_default().0
    }
}

/// What a bank's filters of one kind cost together, if the catalogue has their price.
fn cost(filter: &UsedFilter) -> Option<Length> {
    let price = filter.item.filter().cost?.0;
    Some(price * filter.count as i64)
}

/// The cost of all the filters, if the catalogue has a price for each.
fn total_cost(solved: &Solved) -> Option<Length> {
    let filters = used_filters(&solved.problem, &solved.solution.layout);
    filters.iter().map(cost).sum()
}

/// The coverage, the grid, and whichever of the count and the cost is not the objective.
fn bank_figures(solved: &Solved, duct: &Duct, bank: &Bank) -> Vec<Figure> {
    let solution = &solved.solution;
    let coverage = words::percent(bank.coverage / 100.0);
    let asked = format!("of the duct; {} % asked", duct.coverage);
    let mut figures =
        vec![Figure::new("Coverage", coverage, asked).alarming_if(!bank.meets_demand)];

    let columns = words::counted(bank.columns.len(), "column");
    let rows = words::counted(bank.rows.len(), "row");
    let grid = format!("{columns} by {rows}");
    match duct.minimize {
        Minimize::Count => {
            figures.push(Figure::new("Grid", grid, ""));
            if let Some(cost) = total_cost(solved) {
                figures.push(Figure::new("Cost", cost.to_string(), ""));
            }
        }
        Minimize::Cost => {
            let count = solution.layout.placements.len();
            figures.push(Figure::new("Filters", count.to_string(), grid));
        }
    }

    if !bank.is_proven {
        let bound = solution.bound.to_string();
        figures.push(Figure::new("Not proven", "", "the search was cut short"));
        figures.push(Figure::new("Lower bound", bound, solution.bound_reason));
    }
    figures
}

/// The flow, and how fast it passes the bank.
fn velocity_figures(duct: &Duct, airflow: &Airflow) -> Vec<Figure> {
    let flow = format!("{:.0} m³/h", duct.airflow.unwrap_or_default().to_f64());
    let has_frames = airflow.filter_velocity > airflow.face_velocity * (1.0 + FLOAT_NOISE);
    let cells = if has_frames { "frames" } else { "filters" };
    let face_area = format!("on {:.2} m² of {cells}", airflow.face_area);
    let face_velocity = format!("{:.2} m/s", airflow.face_velocity);
    let mut figures = vec![
        Figure::new("Airflow", flow, ""),
        Figure::new("Face velocity", face_velocity, face_area).alarming_if(airflow.is_too_fast),
    ];
    if airflow.is_too_fast {
        let warning = format!("over the limit of {} m/s", duct.velocity_limit);
        figures.push(Figure::new("", "", warning).alarming_if(true));
    }
    if has_frames {
        let filter_velocity = format!("{:.2} m/s", airflow.filter_velocity);
        figures.push(Figure::new("", filter_velocity, "on the filters alone"));
    }
    figures
}

fn load_figure(solved: &Solved, airflow: &Airflow) -> Figure {
    let Some((load, rated)) = airflow.load.zip(airflow.rated) else {
        let cause = format!("no rated flow for {}", names_of_unrated(solved));
        return Figure::new("Load", "unknown", cause).alarming_if(airflow.lacks_a_rating);
    };
    let remark = format!("of {} m³/h rated", words::grouped(rated.round() as u64));
    Figure::new("Load", words::percent(load), remark).alarming_if(airflow.is_overloaded())
}

/// The names of the bank's filters that have no rated flow.
fn names_of_unrated(solved: &Solved) -> String {
    let names = used_filters(&solved.problem, &solved.solution.layout)
        .into_iter()
        .filter(|used| used.item.filter().airflow.is_none())
        .map(|used| words::quoted(&used.item.label(used.row)));
    words::listed(names, "and")
}

/// Adds a row for each kind of filter, and one for their total.
fn list_filters(bill: &mut List, solved: &Solved) {
    let layout = &solved.solution.layout;
    for filter in used_filters(&solved.problem, layout) {
        let name = format!("Filter {}", filter.item.name);
        let size = filter.item.size.to_string();
        let cells = bill_row(name.trim_end(), size, filter.count, cost(&filter));
        bill.add(Some(filter.row), cells);
    }
    let count = layout.placements.len();
    let total = bill_row("All filters", String::new(), count, total_cost(solved));
    bill.add(None, total);
}

/// Adds a row for each plate, or for each pair of equal ones.
fn list_plates(bill: &mut List, solved: &Solved, duct: &Duct) {
    let plates = plates(&solved.problem, duct, &solved.solution.layout);
    for alike in plates.chunk_by(|one, next| one.size == next.size) {
        let size = alike[0].size.to_string();
        bill.add(None, bill_row("Blank-off plate", size, alike.len(), None));
    }
}

fn bill_row(part: &str, size: String, count: usize, cost: Option<Length>) -> [String; 4] {
    let cost = cost.map(|cost| cost.to_string()).unwrap_or_default();
    [part.to_owned(), size, count.to_string(), cost]
}
