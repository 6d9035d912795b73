//! The sheet of one unit: what it was designed for, its figures, and the drawings of its stages.

use super::title_block::Booklet;
use crate::drawing::Figure;
use crate::formats::sheet::report::drawing::print_scene;
use crate::formats::sheet::report::pages::{MARGIN, Pages, ROW_HEIGHT, plain};
use crate::formats::sheet::report::summary::{print_figure, print_title, print_warnings};
use crate::model::{Length, words};
use crate::problems::filters::bank::Design;
use crate::problems::filters::order::OrderedUnit;
use crate::problems::filters::{report, scene};

/// The share of the page's width that the inputs take. The figures have the rest.
const INPUTS_SHARE: f32 = 0.46;

/// A drawing that would get less height than this goes on the next page.
const LEAST_DRAWING_HEIGHT: f32 = 190.0;

/// A drawing gets no more height than this, however much is left.
const GREATEST_DRAWING_HEIGHT: f32 = 330.0;

const CAPTION_SIZE: f32 = 10.0;
const NOTE_SIZE: f32 = 7.0;

/// One drawing of a sheet.
#[derive(Clone, Copy)]
struct Drawing {
    stage: usize,
    shows_frame: bool,
}

pub fn print(unit: &OrderedUnit, reservations: &[String], booklet: &mut Booklet) {
    let pages = booklet.start("Filter bank", unit.name());
    let design = unit.design();
    let title = match unit.count {
        1 => format!("Filter bank {}", unit.name()),
        count => format!("Filter bank {}, quantity {count}", unit.name()),
    };
    print_title(&title, "", pages);
    let inputs = report::inputs(&design, &unit.solved.paperwork);
    print_side_by_side(&inputs, &figures(unit), pages);
    let key = format!(
        "The marks on this sheet follow \"{}/\" in the lists and on the labels. Hatched strips are \
         the plates P; opposite ones are alike.",
        unit.name()
    );
    pages.paragraph(&key, NOTE_SIZE);
    print_warnings(reservations, pages);

    let drawings = drawings(&design);
    // A bank and its frame are each as wide as the page, unless there are several stages.
    let per_row = if design.banks.len() > 1 && has_frame(&design) {
        2
    } else {
        1
    };
    let rows: Vec<_> = drawings.chunks(per_row).collect();
    for (index, row) in rows.iter().enumerate() {
        pages.require(LEAST_DRAWING_HEIGHT);
        let rows_left = (rows.len() - index) as f32;
        let rows_that_fit = (pages.available_height() / LEAST_DRAWING_HEIGHT).floor();
        let share = pages.available_height() / rows_left.min(rows_that_fit);
        let height = share.min(GREATEST_DRAWING_HEIGHT);
        let width = pages.available_width() / per_row as f32;
        for (column, &drawing) in row.iter().enumerate() {
            let left = MARGIN + width * column as f32;
            let scene = scene::of_stage(&unit.solved, &design, drawing.stage, drawing.shows_frame);
            print_scene(&unit.solved, &scene, left, [width, height], pages);
            print_caption(&caption(&design, drawing), left, width, pages);
        }
        pages.move_down(height);
    }
}

/// The figures without the solver's verdict on the first, and without the inputs among them.
fn figures(unit: &OrderedUnit) -> Vec<Figure> {
    let solved = &unit.solved;
    let objective = solved.with_unit(&solved.solution.objective);
    let mut figures = vec![Figure::new(solved.objective_name(), objective, "")];
    figures.extend(solved.task().figures(solved));
    figures.retain(|figure| !figure.is_about_solver);
    figures
}

fn print_side_by_side(inputs: &[Figure], figures: &[Figure], pages: &mut Pages) {
    let left_width = pages.available_width() * INPUTS_SHARE;
    let right_width = pages.available_width() - left_width;
    pages.cell(MARGIN, left_width, "Designed for", plain(CAPTION_SIZE));
    pages.cell(
        MARGIN + left_width,
        right_width,
        "Result",
        plain(CAPTION_SIZE),
    );
    pages.move_down(ROW_HEIGHT);
    for row in 0..inputs.len().max(figures.len()) {
        if let Some(input) = inputs.get(row) {
            print_figure(input, MARGIN, left_width, pages);
        }
        if let Some(figure) = figures.get(row) {
            print_figure(figure, MARGIN + left_width, right_width, pages);
        }
        pages.move_down(ROW_HEIGHT);
    }
}

fn has_frame(design: &Design) -> bool {
    design.duct.profile_width > Length::ZERO
}

fn drawings(design: &Design) -> Vec<Drawing> {
    let mut drawings = Vec::new();
    for stage in 0..design.banks.len() {
        for shows_frame in [false, true] {
            if !shows_frame || has_frame(design) {
                drawings.push(Drawing { stage, shows_frame });
            }
        }
    }
    drawings
}

/// A title, and a line that helps to read the drawing.
fn caption(design: &Design, drawing: Drawing) -> [String; 2] {
    let bank = &design.banks[drawing.stage];
    let prefix = design.prefix_for(bank);
    let unit = design.problem.unit;
    let (title, note) = if drawing.shows_frame {
        let note = "Dimensions run from the walls to the centres of mullions and transoms.";
        ("frame", note.to_owned())
    } else {
        let first = bank.placements.first().map(|cell| &cell.cuboid.position);
        let note = first.map(|corner| {
            let [left, bottom] = [corner[0], corner[1]].map(|offset| unit.shown(offset));
            format!(
                "The bank starts {left} {unit} from the left and {bottom} {unit} from the bottom."
            )
        });
        ("filters and plates", note.unwrap_or_default())
    };
    [words::capitalised(&format!("{prefix}{title}")), note]
}

/// Prints a caption over its drawing, and stays in the current line.
fn print_caption([title, note]: &[String; 2], left: f32, width: f32, pages: &mut Pages) {
    pages.cell(left, width, title, plain(CAPTION_SIZE));
    pages.move_down(ROW_HEIGHT);
    pages.cell(left, width, note, plain(NOTE_SIZE));
    pages.move_down(-ROW_HEIGHT);
}
