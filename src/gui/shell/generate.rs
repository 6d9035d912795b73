//! The dialog that makes a random list.
//!
//! The generator works in whole numbers. The dialog finds a step of which all the typed lengths are
//! multiples, and lets the generator count in that step.

use egui::{DragValue, Grid, RichText, TextEdit, Ui, Widget};

use super::dialogs::{Answer, action_or_cancel};
use crate::gui::theme;
use crate::gui::widgets::form::error_message;
use crate::job::{Edit, Job, values};
use crate::model::{Field, Length, TableKind, Unit};
use crate::teaching::{Generator, Shape};

/// More rows than this take the window too long to make.
const MOST_ITEMS: usize = 200_000;

/// The number of items that is suggested: enough to be of interest, and few enough to watch.
const USUAL_COUNT: usize = 60;

/// A side of the container where the job gives none.
const USUAL_SIDE: i32 = 100;

/// The shortest and the greatest sides that are suggested, in per cent of the container's. Items of
/// such sizes are easy to see, and several fit side by side.
const SHORTEST_PERCENT: i64 = 5;
const GREATEST_PERCENT: i64 = 40;

/// The container's shortest side has at least this many steps. More give a greater variety of
/// sizes, but less round ones.
const LEAST_STEPS: i64 = 10;

/// The generator counts steps in 32 bits.
const MOST_STEPS: i64 = 1_000_000_000;

const SHORTEST_LABEL: &str = "Shortest side";
const LABEL_WIDTH: f32 = 130.0;
const FIELD_SIZE: [f32; 2] = [120.0, theme::CONTROL_HEIGHT];

/// The fields of the dialog. Lengths are kept as they are typed.
pub struct GeneratorForm {
    shape: Shape,
    count: usize,
    seed: u64,
    sides: Vec<Field>,
    /// `None` for resources, which have no unit.
    unit: Option<Unit>,
    shortest: String,
    /// The greatest length of each side, in a list of random sides.
    greatest: Vec<String>,
    /// The size of the piece that a cut-up list is cut from.
    piece: Vec<String>,
}

/// A generator, and the length that its number 1 stands for.
struct Recipe {
    generator: Generator,
    step: Length,
}

impl GeneratorForm {
    /// A form whose lengths suit the job's container.
    pub fn suiting(job: &Job) -> Self {
        let container = container_size(job);
        let step = coarsest_step(|step| {
            container
                .iter()
                .all(|side| side.millionths() >= step * LEAST_STEPS)
        });
        let percent_of = |side: &Length, percent: i64| {
            let steps = side.millionths() * percent / 100 / step;
            Length::from_millionths(steps.max(1) * step).to_string()
        };
        let shortest = container
            .iter()
            .min()
            .map(|side| percent_of(side, SHORTEST_PERCENT));
        let greatest = container
            .iter()
            .map(|side| percent_of(side, GREATEST_PERCENT));
        Self {
            shape: Shape::Uniform,
            count: USUAL_COUNT,
            seed: 1,
            sides: job.items().sides().collect(),
            unit: job.unit_of_lengths(),
            shortest: shortest.unwrap_or_default(),
            greatest: greatest.collect(),
            piece: container.iter().map(Length::to_string).collect(),
        }
    }

    pub fn show(&mut self, ui: &mut Ui) -> Answer {
        ui.heading("Generate items");
        ui.horizontal(|ui| self.shapes(ui));
        Grid::new("generator")
            .min_col_width(LABEL_WIDTH)
            .show(ui, |ui| self.fields(ui));
        let recipe = self.recipe();
        if let Err(fault) = &recipe {
            error_message(ui, fault);
        } else {
            let advice =
                "The same seed gives the same list. It replaces the rows; Undo brings them back.";
            ui.label(RichText::new(advice).small().weak());
        }
        action_or_cancel(ui, "Generate", recipe.is_ok())
    }

    /// The edits that put the list in the place of the job's items. `None` if a field is wrong.
    pub fn edits(&self, job: &Job) -> Option<Vec<Edit>> {
        let Recipe { generator, step } = self.recipe().ok()?;
        let mut rows = Vec::with_capacity(self.count);
        for mut item in generator.items() {
            for side in item.size.iter_mut() {
                let steps = side.millionths() / Length::ONE.millionths();
                *side = step * steps;
            }
            rows.push(job.items().row_of_size(&item));
        }
        Some(vec![
            job.replacing(TableKind::Items, rows),
            Edit::Warnings(Vec::new()),
        ])
    }

    fn shapes(&mut self, ui: &mut Ui) {
        ui.radio_value(&mut self.shape, Shape::Uniform, "Random sides");
        if self.sides.len() > 1 {
            ui.radio_value(&mut self.shape, Shape::Squares, "Squares");
        }
        ui.radio_value(&mut self.shape, Shape::CutFromOne, "Cut from one piece");
    }

    fn fields(&mut self, ui: &mut Ui) {
        let count = DragValue::new(&mut self.count).range(1..=MOST_ITEMS);
        field_row(ui, "Number of items", count);
        let unit = self.unit;
        length_row(ui, SHORTEST_LABEL, &mut self.shortest, unit);
        let labels = self.limit_labels();
        for (label, text) in labels.iter().zip(self.limits_mut()) {
            length_row(ui, label, text, unit);
        }
        field_row(ui, "Seed", DragValue::new(&mut self.seed));
    }

    /// The lengths that no item's sides exceed, for the chosen shape.
    fn limits(&self) -> &[String] {
        match self.shape {
            Shape::CutFromOne => &self.piece,
            _ => &self.greatest,
        }
    }

    fn limits_mut(&mut self) -> &mut [String] {
        match self.shape {
            Shape::CutFromOne => &mut self.piece,
            _ => &mut self.greatest,
        }
    }

    fn limit_labels(&self) -> Vec<String> {
        let prefix = match self.shape {
            Shape::CutFromOne => "The piece's",
            _ => "Greatest",
        };
        self.sides
            .iter()
            .map(|side| format!("{prefix} {side}"))
            .collect()
    }

    /// Reads the form, or says what is wrong with a field.
    fn recipe(&self) -> Result<Recipe, String> {
        let shortest = self.read_millionths(SHORTEST_LABEL, &self.shortest)?;
        let mut limits = Vec::new();
        for (label, text) in self.limit_labels().iter().zip(self.limits()) {
            let limit = self.read_millionths(label, text)?;
            if limit < shortest {
                return Err(format!("{label}: is less than the shortest side"));
            }
            limits.push(limit);
        }
        let step = coarsest_step(|step| {
            shortest % step == 0 && limits.iter().all(|limit| limit % step == 0)
        });
        if limits.iter().any(|limit| limit / step > MOST_STEPS) {
            return Err("These lengths have too many digits; give fewer decimals".into());
        }
        let generator = Generator {
            shape: self.shape,
            count: self.count,
            least: (shortest / step) as i32,
            most: limits.iter().map(|limit| (limit / step) as i32).collect(),
            seed: self.seed,
        };
        Ok(Recipe {
            generator,
            step: Length::from_millionths(step),
        })
    }

    fn read_millionths(&self, label: &str, text: &str) -> Result<i64, String> {
        match values::length(text, self.unit.unwrap_or_default()) {
            Ok(length) if length > Length::ZERO => Ok(length.millionths()),
            Ok(_) => Err(format!("{label}: must be greater than 0")),
            Err(cause) => Err(format!("{label}: {cause}")),
        }
    }
}

/// The container's sides as far as the job gives them, and the usual one for the others.
fn container_size(job: &Job) -> Vec<Length> {
    let given = (job.kind().page().container_sides)(job);
    let side = |axis: usize| match given.get(axis) {
        Some(&side) if side > Length::ZERO => side,
        _ => USUAL_SIDE.into(),
    };
    (0..job.items().sides().count()).map(side).collect()
}

/// The greatest power of ten, up to one unit, that suits. It is in millionths.
fn coarsest_step(suits: impl Fn(i64) -> bool) -> i64 {
    (0..=Length::DECIMALS)
        .rev()
        .map(|power| 10_i64.pow(power))
        .find(|&step| suits(step))
        .unwrap_or(1)
}

fn length_row(ui: &mut Ui, name: &str, text: &mut String, unit: Option<Unit>) {
    let symbol = RichText::new(unit.map_or("", Unit::symbol)).small().weak();
    field_row(ui, name, TextEdit::singleline(text).suffix(symbol));
}

fn field_row(ui: &mut Ui, name: &str, field: impl Widget) {
    let label = ui.label(name);
    ui.add_sized(FIELD_SIZE, field).labelled_by(label.id);
    ui.end_row();
}
