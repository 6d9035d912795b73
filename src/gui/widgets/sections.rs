//! The settings that are not always needed, under a row of tabs that shows one group at a time.

use egui::Ui;

use super::{elements, form};
use crate::gui::document::Document;
use crate::gui::solver::Faults;
use crate::job::{Section, Setting};

/// Which group is open.
#[derive(Default)]
pub enum Sections {
    /// That which the user needs most often, if the job has it.
    #[default]
    Usual,
    Open(Section),
    Closed,
}

impl Sections {
    /// `settings` must be in the order of their sections. A click on the open tab closes it.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        document: &mut Document,
        faults: &Faults,
        settings: &[&'static Setting],
    ) {
        let mut tabs: Vec<_> = settings
            .iter()
            .map(|setting| (setting.section, setting.section.heading()))
            .collect();
        tabs.dedup();
        if tabs.is_empty() {
            return;
        }
        // A mistake must not be hidden. Its group stays open afterwards only if the user went
        // there.
        let wrong = settings
            .iter()
            .find(|setting| faults.at(setting.place()).is_some());
        let has_focus =
            |setting: &&&Setting| ui.memory(|memory| memory.has_focus(form::field_id(setting.key)));
        if let Some(edited) = settings.iter().find(has_focus) {
            *self = Self::Open(edited.section);
        }
        let open = match *self {
            Self::Usual => Some(Section::Frame),
            Self::Open(section) => Some(section),
            Self::Closed => None,
        };
        let open = wrong.map(|setting| setting.section).or(open);
        match elements::tabs(ui, &tabs, open) {
            clicked @ Some(_) if clicked == open => *self = Self::Closed,
            Some(section) => *self = Self::Open(section),
            None => {}
        }
        let mut shown = settings.to_vec();
        shown.retain(|setting| Some(setting.section) == open);
        form::show(ui, document, faults, &shown);
    }
}
