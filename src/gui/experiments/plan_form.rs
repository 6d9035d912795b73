//! The form in which a plan is edited.

use egui::{Checkbox, ComboBox, DragValue, Grid, Ui};

use crate::engine::program::Program;
use crate::gui::document::Document;
use crate::gui::theme;
use crate::gui::widgets::elements::note;
use crate::gui::widgets::form::error_message;
use crate::job::settings::PROGRAM_ALGORITHM;
use crate::model::limits;
use crate::problems::ProblemKind;
use crate::teaching::experiment::{Distribution, MOST_ITEMS, MOST_REPETITIONS, Plan};

const LABEL_WIDTH: f32 = 110.0;
const NUMBER_SIZE: [f32; 2] = [100.0, theme::CONTROL_HEIGHT];

pub fn show(ui: &mut Ui, plan: &mut Plan, document: &Document) {
    theme::heading(ui, "Lists");
    ui.horizontal(|ui| problems(ui, plan));
    distributions(ui, plan);
    Grid::new("plan")
        .min_col_width(LABEL_WIDTH)
        .show(ui, |ui| numbers(ui, plan));
    if let Some((option, cause)) = plan.fault() {
        error_message(ui, &format!("{option}: {cause}"));
    }
    theme::heading(ui, "Algorithms");
    let spacing = ui.spacing_mut();
    spacing.item_spacing.y = 2.0;
    spacing.interact_size.y = 18.0;
    own_program(ui, plan, document.program_of(plan.problem));
    algorithms(ui, plan);
}

/// Turning to another problem takes its usual plan, but keeps the numbers that apply to both.
fn problems(ui: &mut Ui, plan: &mut Plan) {
    for (name, usual) in [("Strips", Plan::default()), ("Bars", Plan::for_bars())] {
        let is_chosen = plan.problem == usual.problem;
        let button = ui.radio(is_chosen, name);
        if button.clicked() && !is_chosen {
            *plan = Plan {
                items: plan.items,
                repetitions: plan.repetitions,
                seed: plan.seed,
                ..usual
            };
        }
    }
}

fn distributions(ui: &mut Ui, plan: &mut Plan) {
    let list = ComboBox::from_id_salt("distribution")
        .width(ui.available_width())
        .selected_text(plan.distribution.description())
        .show_ui(ui, |ui| {
            for (distribution, _, description) in Distribution::ALL {
                ui.selectable_value(&mut plan.distribution, distribution, description);
            }
        });
    list.response.accessible_name("Distribution");
}

fn numbers(ui: &mut Ui, plan: &mut Plan) {
    let [fewest_items, most_items] = &mut plan.items;
    let from = DragValue::new(fewest_items).range(1..=MOST_ITEMS);
    number_row(ui, "Items from", from);
    let to = DragValue::new(most_items).range(1..=MOST_ITEMS).speed(100);
    number_row(ui, "Items to", to);
    if plan.problem == ProblemKind::Strip {
        let strips = DragValue::new(&mut plan.strips).range(1..=limits::STRIPS);
        number_row(ui, "Strips K", strips);
    }
    let repetitions = DragValue::new(&mut plan.repetitions).range(1..=MOST_REPETITIONS);
    number_row(ui, "Repetitions", repetitions);
    number_row(ui, "Seed", DragValue::new(&mut plan.seed));
}

fn number_row(ui: &mut Ui, name: &str, number: DragValue) {
    let label = ui.label(name);
    // A number that is half typed should not start an experiment.
    let number = number.update_while_editing(false);
    ui.add_sized(NUMBER_SIZE, number).labelled_by(label.id);
    ui.end_row();
}

/// `program` is that of the problem's workspace, if the user has run one there.
fn own_program(ui: &mut Ui, plan: &mut Plan, program: Option<Program>) {
    let mut is_chosen = program.is_some() && plan.algorithms.contains(&PROGRAM_ALGORITHM);
    let tab = plan.problem.page().tab;
    ui.add_enabled(
        program.is_some(),
        Checkbox::new(&mut is_chosen, "Your program"),
    )
    .on_disabled_hover_text(format!("First run it as the algorithm of the {tab} tab"));
    if is_chosen {
        note(
            ui,
            format!("Its command and its time limit are in the {tab} tab."),
        );
    }
    choose(plan, PROGRAM_ALGORITHM, is_chosen);
    plan.program = program.filter(|_| is_chosen);
}

/// The algorithms stay in the order in which they were chosen.
fn choose(plan: &mut Plan, id: &'static str, is_chosen: bool) {
    if !is_chosen {
        plan.algorithms.retain(|&other| other != id);
    } else if !plan.algorithms.contains(&id) {
        plan.algorithms.push(id);
    }
}

fn algorithms(ui: &mut Ui, plan: &mut Plan) {
    for algorithm in plan.algorithms_on_offer() {
        let id = algorithm.id();
        let mut is_chosen = plan.algorithms.contains(&id);
        let checkbox = ui
            .checkbox(&mut is_chosen, format!("{} ({id})", algorithm.name()))
            .on_hover_text(algorithm.idea());
        if checkbox.changed() {
            choose(plan, id, is_chosen);
        }
    }
}
