//! The head of the report: its title, the figures and the warnings.

use super::pages::{HEAVY_RULE, MARGIN, PALETTE, Pages, ROW_HEIGHT, TEXT_SIZE, plain};
use crate::drawing::{Align, Figure, Text};
use crate::model::Length;
use crate::problems::{Problem, Solved};

const TITLE_SIZE: f32 = 18.0;
const SPACE_ABOVE_RULE: f32 = 3.0;
const SPACE_BELOW_RULE: f32 = 6.0;
const SPACE_BELOW_SUMMARY: f32 = 8.0;

/// The width of a figure's name.
const NAME_WIDTH: f32 = 104.0;

/// From the margin to a figure's value.
const VALUE_INDENT: f32 = 110.0;

/// Nobody prints more warnings than this.
const MOST_WARNINGS: usize = 100;

pub fn print(solved: &Solved, pages: &mut Pages) {
    let title = solved.problem.kind().definition().report_title;
    let lengths = about_lengths(&solved.problem);
    let algorithm = solved.solution.algorithm.name();
    pages.paragraph(title, TITLE_SIZE);
    pages.paragraph(&format!("{lengths}{algorithm}."), TEXT_SIZE);
    pages.move_down(SPACE_ABOVE_RULE);
    pages.rule(HEAVY_RULE);
    pages.move_down(SPACE_BELOW_RULE);

    for figure in solved.figures() {
        if !figure.is_about_solver {
            print_figure(&figure, pages);
        }
    }
    for sentence in solved.reservations().take(MOST_WARNINGS) {
        pages.paragraph(&format!("Warning: {sentence}"), TEXT_SIZE);
    }
    pages.note_omitted(solved.reservations().count(), MOST_WARNINGS, "warning");
    pages.move_down(SPACE_BELOW_SUMMARY);
}

/// A sentence on the unit, the gap and the margin, or nothing for a problem without lengths.
fn about_lengths(problem: &Problem) -> String {
    let form = problem.kind().form();
    if !form.has_lengths() {
        return String::new();
    }
    let spacings = [
        (form.gap.key, problem.gap),
        (form.margin.key, problem.margin),
    ];
    let mut sentence = format!("Lengths in {}", problem.unit);
    for (name, length) in spacings {
        if length > Length::ZERO {
            sentence += &format!(", {name} {}", problem.unit.shown(length));
        }
    }
    sentence + ". "
}

fn print_figure(figure: &Figure, pages: &mut Pages) {
    let faint = Text::new(TEXT_SIZE, PALETTE.faint_ink, Align::Start);
    let value = format!("{}   {}", figure.value, figure.remark);
    let value_left = MARGIN + VALUE_INDENT;
    let value_width = pages.available_width() - VALUE_INDENT;
    pages.require(ROW_HEIGHT);
    pages.cell(MARGIN, NAME_WIDTH, &figure.name, faint);
    pages.cell(value_left, value_width, value.trim(), plain(TEXT_SIZE));
    pages.move_down(ROW_HEIGHT);
}
