//! The figures and the lists of an order, the same in the window, the terminal and exports.

use super::{Order, cost_of};
use crate::drawing::{Figure, List};
use crate::job::notation::Rate;
use crate::model::words;
use crate::problems::filters::report::price_remark;
use crate::problems::filters::settings::STAGES;

impl Order {
    /// The number of units comes first.
    pub fn figures(&self) -> Vec<Figure> {
        let copies: u64 = self.units.iter().map(|unit| u64::from(unit.count)).sum();
        let purchase = self.purchase();
        let filters: usize = purchase.iter().map(|filter| filter.count).sum();
        let is_alarming = self
            .units
            .iter()
            .any(|unit| unit.solved.verdict().is_alarming());
        let standing = if is_alarming { "see the warnings" } else { "" };
        let mut figures = vec![
            Figure::new("Units", words::grouped(copies), standing).alarming_if(is_alarming),
            Figure::new("Filters", words::grouped(filters as u64), ""),
        ];
        if let Some(cost) = self.cost() {
            let cost = self.paperwork().money(cost);
            figures.push(Figure::new("Cost", cost, price_remark(&purchase)));
        }
        if let Some(energy) = self.energy() {
            let energy = format!("{} kWh/year", words::rounded(energy));
            figures.push(Figure::new("Energy", energy, ""));
        }
        let plates: usize = self.plates().iter().map(|marked| marked.count).sum();
        figures.push(Figure::new("Plates", words::grouped(plates as u64), ""));
        if let Some(plan) = &self.plan {
            let layout = &plan.solution.layout;
            let unit = self.unit();
            let bar = unit.shown(self.paperwork().saw.bar);
            let bars = format!("{} × {bar} {unit}", layout.containers.len());
            let pieces = format!("for {}", words::counted(layout.placements.len(), "piece"));
            figures.push(Figure::new("Bars", bars, pieces).alarming_if(layout.left_out() > 0));
        }
        figures
    }

    /// What is to be bought beside the filters.
    pub fn materials(&self) -> Vec<Figure> {
        let unit = self.unit();
        let paperwork = self.paperwork();
        let mut figures = Vec::new();
        if let Some(plan) = &self.plan {
            let bars = words::counted(plan.solution.layout.containers.len(), "bar");
            let length = unit.shown(paperwork.saw.bar);
            let width = unit.shown(self.units[0].design().duct.profile_width);
            let value = format!("{bars} of {length} {unit}, {width} {unit} wide");
            figures.push(Figure::new("Profiles", value, &paperwork.profile_type));
        }
        let plates = self.plates().into_iter();
        let area: f64 = plates
            .map(|marked| marked.part.size().volume() * marked.count as f64)
            .sum();
        if area > 0.0 {
            let value = format!("{}, without waste", unit.shown_area(area));
            figures.push(Figure::new("Plates", value, &paperwork.plate_type));
        }
        figures
    }

    /// In kWh a year, if it is known of every unit.
    fn energy(&self) -> Option<f64> {
        let energies = self.units.iter().map(|unit| {
            let energy = unit.design().airflow()?.energy?;
            Some(energy * f64::from(unit.count))
        });
        energies.sum()
    }

    pub fn unit_list(&self) -> List {
        let unit = self.unit();
        let [flow, velocity, drop] = [Rate::Flow, Rate::Velocity, Rate::Pressure];
        let symbol = |rate: Rate| rate.shown_unit(unit).symbol;
        let columns = [
            "Name",
            "Stages",
            "Remark",
            "Count",
            "Duct",
            symbol(flow),
            "Filters",
            symbol(velocity),
            symbol(drop),
        ];
        let mut list = self.list("Units", &columns, 3, &[4]);
        for ordered in &self.units {
            let design = ordered.design();
            let verdict = ordered.solved.verdict();
            let remark = if verdict.is_alarming() {
                verdict.words()
            } else {
                ""
            };
            let airflow = design.airflow();
            let number = |rate: Rate, value: Option<f64>| {
                let shown = value.map(|value| rate.shown_number(value, unit));
                // A spreadsheet takes grouped thousands for a text.
                shown.unwrap_or_default().replace(',', "")
            };
            let cells = [
                ordered.name().to_owned(),
                STAGES.text(&design.classes()),
                remark.to_owned(),
                ordered.count.to_string(),
                format!("{}×{}", design.size[0], design.size[1]),
                number(flow, design.duct.airflow.map(|flow| flow.to_f64())),
                ordered.solved.solution.layout.placements.len().to_string(),
                number(velocity, airflow.map(|airflow| airflow.face_velocity)),
                number(
                    drop,
                    airflow.and_then(|airflow| Some(airflow.drops?.design())),
                ),
            ];
            list.add(None, cells);
        }
        list
    }

    /// The filters to buy, and a row for their total.
    pub fn purchase_list(&self) -> List {
        let columns = ["Filter", "Class", "Size", "Count", "Price", "Cost"];
        let mut list = self.list("Purchase list", &columns, 2, &[2]);
        list.minor_columns = &[4];
        let money = |amount: Option<f64>| amount.map(|amount| format!("{amount:.2}"));
        let mut count = 0;
        for filter in self.purchase() {
            let price = filter.item.filter().cost.map(|price| price.to_f64());
            let cells = [
                filter.item.label(filter.row),
                filter.item.filter().class.clone(),
                filter.item.size.to_string(),
                filter.count.to_string(),
                money(price).unwrap_or_default(),
                money(cost_of(&filter)).unwrap_or_default(),
            ];
            list.add(Some(filter.row), cells);
            count += filter.count;
        }
        let total = money(self.cost()).unwrap_or_default();
        let cells = ["All filters", "", "", &count.to_string(), "", &total];
        list.add(None, cells.map(str::to_owned));
        list
    }

    /// The profiles of the frames, a row for each mark.
    pub fn piece_list(&self) -> List {
        let mut list = self.list(
            "Frame pieces",
            &["Mark", "Part", "Length", "Count"],
            2,
            &[2],
        );
        for marked in self.profiles() {
            let kind = marked.part.kind.name().to_owned();
            let length = marked.part.size().to_string();
            list.add(None, [marked.mark, kind, length, marked.count.to_string()]);
        }
        list
    }

    /// The blank-off plates, as a table that is read for cutting from sheets as it is.
    pub fn plate_list(&self) -> List {
        let columns = ["Name", "Width", "Height", "Count"];
        let mut list = self.list("Blank-off plates", &columns, 1, &[1, 2]);
        for marked in self.plates() {
            let [width, height] = [0, 1].map(|axis| marked.part.size()[axis].to_string());
            list.add(None, [marked.mark, width, height, marked.count.to_string()]);
        }
        list
    }

    /// The lists of what the workshop makes, in the order of the work. None of them is empty.
    pub fn workshop_lists(&self) -> Vec<List> {
        let mut lists = vec![self.piece_list()];
        lists.extend(self.plan.as_ref().map(|plan| plan.list()));
        lists.push(self.plate_list());
        lists.retain(|list| !list.rows.is_empty());
        lists
    }

    fn list(
        &self,
        title: &'static str,
        columns: &[&'static str],
        first_number: usize,
        length_columns: &[usize],
    ) -> List {
        List {
            length_columns: length_columns.to_vec(),
            unit: Some(self.unit()),
            ..List::new(title, columns, first_number)
        }
    }
}
