//! The head of the report: its title, the figures and the warnings.

use super::pages::{HEAVY_RULE, MARGIN, PALETTE, Pages, ROW_HEIGHT, TEXT_SIZE, plain};
use crate::drawing::{Align, Figure, Text};
use crate::model::Length;
use crate::problems::{Problem, Solved};

const TITLE_SIZE: f32 = 18.0;
const SPACE_ABOVE_RULE: f32 = 3.0;
const SPACE_BELOW_RULE: f32 = 6.0;
const SPACE_BELOW_SUMMARY: f32 = 8.0;

/// From a figure's name to its value, and the most of a narrow column that this may be.
const VALUE_INDENT: f32 = 110.0;
const NAME_SHARE: f32 = 0.32;

/// The least space between a figure's name and its value.
const NAME_GAP: f32 = 4.0;

/// Nobody prints more warnings than this.
const MOST_WARNINGS: usize = 100;

pub fn print(solved: &Solved, pages: &mut Pages) {
    let title = solved.problem.kind().definition().report_title;
    let lengths = about_lengths(&solved.problem);
    let algorithm = solved.solution.algorithm.name();
    print_title(title, &format!("{lengths}{algorithm}."), pages);
    let mut figures = solved.figures();
    figures.retain(|figure| !figure.is_about_solver);
    print_figures(&figures, pages);
    print_warnings(&solved.reservations().collect::<Vec<_>>(), pages);
}

pub fn print_title(title: &str, subtitle: &str, pages: &mut Pages) {
    pages.paragraph(title, TITLE_SIZE);
    if !subtitle.is_empty() {
        pages.paragraph(subtitle, TEXT_SIZE);
    }
    pages.move_down(SPACE_ABOVE_RULE);
    pages.rule(HEAVY_RULE);
    pages.move_down(SPACE_BELOW_RULE);
}

pub fn print_figures(figures: &[Figure], pages: &mut Pages) {
    for figure in figures {
        pages.require(ROW_HEIGHT);
        print_figure(figure, MARGIN, pages.available_width(), pages);
        pages.move_down(ROW_HEIGHT);
    }
}

/// The sentences, and the space that ends a summary.
pub fn print_warnings(sentences: &[String], pages: &mut Pages) {
    for sentence in sentences.iter().take(MOST_WARNINGS) {
        pages.paragraph(&format!("Warning: {sentence}"), TEXT_SIZE);
    }
    pages.note_omitted(sentences.len(), MOST_WARNINGS, "warning");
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

/// Prints a figure in the current line, in a column of that width.
pub fn print_figure(figure: &Figure, left: f32, width: f32, pages: &mut Pages) {
    let faint = Text::new(TEXT_SIZE, PALETTE.faint_ink, Align::Start);
    let value = format!("{}   {}", figure.value, figure.remark);
    let indent = VALUE_INDENT.min(width * NAME_SHARE);
    pages.cell(left, indent - NAME_GAP, &figure.name, faint);
    pages.cell(
        left + indent,
        width - indent,
        value.trim(),
        plain(TEXT_SIZE),
    );
}
