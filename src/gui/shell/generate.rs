//! The dialog that makes a random list.

use egui::{DragValue, Grid, RichText, Ui};

use super::dialogs::{Answer, buttons};
use crate::io::{Edit, Job, settings, values};
use crate::model::{Field, ProblemKind, TableKind};
use crate::study::{Generator, Shape};

/// More rows than this take the window too long to make.
const MOST_ITEMS: usize = 200_000;
const LONGEST_SIDE: i32 = 1_000_000;

pub struct GeneratorForm {
    generator: Generator,
    sides: Vec<Field>,
    /// The size of the container, which a cut-up list is cut from.
    whole: Vec<i32>,
}

impl GeneratorForm {
    pub fn suiting(job: &Job) -> Self {
        let side = |text: &str| text.parse::<f64>().map_or(100, |side| (side as i32).clamp(1, LONGEST_SIDE));
        let whole = match job.kind {
            ProblemKind::Bins | ProblemKind::Vector => {
                let size = values::size(job.value(settings::of(job.kind)[0]), job.unit()).unwrap_or_default();
                (0..job.items().sides().count())
                    .map(|axis| side(&size.get(axis).map(ToString::to_string).unwrap_or_default()))
                    .collect()
            }
            ProblemKind::Schedule => vec![100],
            ProblemKind::Hull => vec![150; 2],
            ProblemKind::Cut => {
                let stock = job.table(TableKind::Stock);
                vec![side(if stock.rows.is_empty() { "" } else { stock.cell(0, Field::Length) })]
            }
            ProblemKind::Filters | ProblemKind::Strip => vec![side(job.value(&settings::WIDTH)); 2],
        };
        let most = whole.iter().map(|side| (side * 2 / 5).max(1)).collect();
        let generator = Generator { shape: Shape::Uniform, count: 60, least: (whole[0] / 20).max(1), most, seed: 1 };
        Self { generator, sides: job.items().sides().collect(), whole }
    }

    pub fn show(&mut self, ui: &mut Ui) -> Answer {
        ui.heading("Generate items");
        let generator = &mut self.generator;
        ui.horizontal(|ui| {
            for (shape, name) in [
                (Shape::Uniform, "Random sides"),
                (Shape::Squares, "Squares"),
                (Shape::CutFromOne, "Cut from one piece"),
            ] {
                if shape != Shape::Squares || self.sides.len() > 1 {
                    ui.radio_value(&mut generator.shape, shape, name);
                }
            }
        });
        let is_cut = generator.shape == Shape::CutFromOne;
        Grid::new("generator").min_col_width(130.0).show(ui, |ui| {
            let mut line = |name: &str, value: DragValue| {
                let label = ui.label(name);
                ui.add_sized([90.0, 22.0], value).labelled_by(label.id);
                ui.end_row();
            };
            line("Number of items", DragValue::new(&mut generator.count).range(1..=MOST_ITEMS));
            line("Shortest side", DragValue::new(&mut generator.least).range(1..=LONGEST_SIDE));
            for (field, side) in self.sides.iter().zip(if is_cut { &mut self.whole } else { &mut generator.most }) {
                let name = if is_cut { format!("The piece's {field}") } else { format!("Greatest {field}") };
                line(&name, DragValue::new(side).range(generator.least..=LONGEST_SIDE));
            }
            line("Seed", DragValue::new(&mut generator.seed));
        });
        ui.label(
            RichText::new("The same seed gives the same list. It replaces the rows; Undo brings them back.")
                .small()
                .weak(),
        );
        buttons(ui, "Generate", true)
    }

    pub fn edits(mut self, job: &Job) -> [Edit; 1] {
        if self.generator.shape == Shape::CutFromOne {
            self.generator.most = self.whole;
        }
        let rows = self.generator.items().iter().map(|item| job.items().row_of_size(item)).collect();
        [job.replacing(TableKind::Items, rows)]
    }
}
