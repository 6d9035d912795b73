//! The line that picks the class of each stage.

use egui::{ComboBox, Ui};

use crate::gui::document::Document;
use crate::gui::widgets::form;
use crate::gui::workspace::Workspace;
use crate::job::notation::Rate;
use crate::job::{Edit, Job, values};
use crate::model::{Amount, Field, limits};
use crate::problems::filters::bank::Design;
use crate::problems::filters::settings::STAGES;

/// The width of a list of classes, which lets the most stages stand in two lines.
const PICKER_WIDTH: f32 = 110.0;

/// A class of the catalogue, and the clean drop of its first size.
struct Class {
    name: String,
    drop: Option<Amount>,
}

impl Workspace {
    pub(in crate::gui::workspace) fn stages_line(&self, ui: &mut Ui, document: &mut Document) {
        let job = document.job();
        if !job.form.has(&STAGES) {
            return;
        }
        let classes = classes(job);
        let mut stages = job.value(&STAGES).unwrap_or_default();
        if stages.is_empty() {
            let design = self.solver.solved.as_deref().and_then(Design::of);
            let lone_class = design.map(|design| design.banks[0].stage.class);
            stages.push(lone_class.unwrap_or_default().to_owned());
        }
        let before = stages.clone();
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 4.0;
            form::label(ui, &STAGES);
            for index in 0..stages.len() {
                picker(ui, index, &mut stages, &classes);
            }
            add_button(ui, &mut stages, &classes);
        });
        if let Some(message) = self.solver.faults.at(STAGES.place()) {
            form::error_message(ui, &format!("{}: {message}", STAGES.label));
        }
        if stages != before {
            stages.retain(|class| !class.is_empty());
            document.edit([Edit::value(&STAGES, &stages)]);
        }
    }
}

/// The classes in the job's table, each once.
fn classes(job: &Job) -> Vec<Class> {
    let table = job.items();
    let mut classes: Vec<Class> = Vec::new();
    for row in 0..table.rows.len().min(limits::CATALOGUE) {
        let name = table.cell(row, Field::Class).trim();
        if !name.is_empty() && classes.iter().all(|class| class.name != name) {
            let drop = values::rate(Rate::Pressure, table.cell(row, Field::PressureDrop));
            classes.push(Class {
                name: name.to_owned(),
                drop: drop.ok(),
            });
        }
    }
    classes
}

/// A stage that is removed is left with an empty class.
fn picker(ui: &mut Ui, index: usize, stages: &mut [String], classes: &[Class]) {
    let stage = &mut stages[index];
    let shown = if stage.is_empty() {
        "all sizes"
    } else {
        stage.as_str()
    };
    let list = ComboBox::from_id_salt(("stage", index))
        .width(PICKER_WIDTH)
        .truncate()
        .selected_text(shown.to_owned());
    let list = list.show_ui(ui, |ui| {
        for class in classes {
            ui.selectable_value(stage, class.name.clone(), &class.name);
        }
        ui.selectable_value(stage, String::new(), "Remove this stage");
    });
    list.response
        .accessible_name(format!("Class of stage {}", index + 1));
}

/// The new stage takes a class that no other has, and goes before those with a greater drop, since
/// the coarser filter comes first.
fn add_button(ui: &mut Ui, stages: &mut Vec<String>, classes: &[Class]) {
    let unused = classes.iter().find(|class| !stages.contains(&class.name));
    let new = unused.filter(|_| stages.len() < limits::STAGES);
    let button = ui
        .add_enabled(new.is_some(), egui::Button::new("Add a stage"))
        .on_hover_text("A further bank in the same duct, such as a coarse one before a fine one")
        .on_disabled_hover_text("A further stage needs a further class in the catalogue");
    let Some(new) = new.filter(|_| button.clicked()) else {
        return;
    };
    let is_finer = |stage: &String| {
        let mut classes = classes.iter();
        classes.any(|class| class.name == *stage && class.drop > new.drop)
    };
    let position = stages.iter().position(is_finer).unwrap_or(stages.len());
    stages.insert(position, new.name.clone());
}
