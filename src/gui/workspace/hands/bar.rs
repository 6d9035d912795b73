//! What tells of the hands: their toolbar, and the banners about pins.

use egui::{Button, Label, RichText, Ui};

use super::moving::{pinning, pins_of};
use crate::gui::document::Document;
use crate::gui::widgets::banner::{Tone, banner, frame};
use crate::gui::widgets::elements::{from_the_right, switch};
use crate::gui::widgets::picker;
use crate::gui::workspace::Workspace;
use crate::job::{Edit, Feature, settings};
use crate::model::words;
use crate::problems::{Algorithm, Solved};

const HINT: &str = "Drag an item to pin it, an edge to resize it. Shift pans.";
const DRAWING_HINT: &str = "Drag out a rectangle anywhere on the drawing.";

/// The button pins up to this many copies. The pins are checked against each other in every frame
/// of a drag.
const MOST_PINNED_AT_ONCE: usize = 1000;

impl Workspace {
    pub(in crate::gui::workspace) fn hands_bar(&mut self, ui: &mut Ui, document: &mut Document) {
        let solved = self.solver.solved.clone();
        let Some(solved) = solved.filter(|solved| solved.problem.takes_pins()) else {
            return;
        };
        if self.watched.is_some() {
            return;
        }
        ui.add_space(4.0);
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 3.0;
            switch(ui, &mut self.hands.is_drawing, "Draw an item")
                .on_hover_text("Add an item by dragging it out. In free room, a drag always does");
            self.pin_button(ui, &solved, document);
            from_the_right(ui, |ui| {
                let has_pins = !document.job().typed(&settings::PINS).is_empty();
                if has_pins && ui.button("Unpin all").clicked() {
                    document.edit(pinning(&Vec::new()));
                }
                let hint = if self.hands.is_drawing {
                    DRAWING_HINT
                } else {
                    HINT
                };
                ui.add(Label::new(RichText::new(hint).small().weak()).truncate());
            });
        });
    }

    /// Unpins the selected rows or, if they have no pins, pins them where they are.
    fn pin_button(&mut self, ui: &mut Ui, solved: &Solved, document: &mut Document) {
        let selection = &self.items.selection;
        let mut pins = document.job().pins();
        let is_pinned = pins.iter().any(|pin| selection.contains(pin.item));
        let can_pin = !selection.is_empty() && self.is_layout_editable(solved);
        let (name, help) = if is_pinned {
            ("Unpin", "Leave the selected items to the algorithm again")
        } else {
            ("Pin", "Keep the selected items where they are")
        };
        let button = ui
            .add_enabled(is_pinned || can_pin, Button::new(name))
            .on_hover_text(help)
            .on_disabled_hover_text("First click an item, to pin it where it is");
        if !button.clicked() {
            return;
        }
        if is_pinned {
            pins.retain(|pin| !selection.contains(pin.item));
        } else {
            let placements = solved.solution.layout.placements.iter();
            let selected = placements.filter(|placement| selection.contains(placement.item));
            let selected = selected.take(MOST_PINNED_AT_ONCE);
            pins.extend(pins_of(solved, selected));
        }
        document.edit(pinning(&pins));
    }

    /// Says that the pins cannot stand, or that the algorithm cannot honour them. Returns whether
    /// either is so.
    pub(in crate::gui::workspace) fn pins_banner(
        &self,
        ui: &mut Ui,
        document: &mut Document,
    ) -> bool {
        if let Some(fault) = self.solver.faults.at(settings::PINS.place()) {
            let text = format!("A pin cannot stay: {fault}.");
            if banner(ui, Tone::Alarming, &text, Some("Take the pins out")) {
                document.edit(pinning(&Vec::new()));
            }
            return true;
        }
        let job = document.job();
        let unable = job.algorithm().filter(|chosen| !chosen.has(Feature::PINS));
        let Some(unable) = unable.filter(|_| !job.pins().is_empty()) else {
            return false;
        };
        frame(ui, Tone::Doubtful).show(ui, |ui| {
            let pins = words::counted(document.job().pins().len(), "pin");
            ui.label(format!(
                "{} cannot pack around your {pins}. These can:",
                unable.name()
            ));
            let all = Algorithm::all_for(unable.problem());
            let able = all.filter(|algorithm| algorithm.has(Feature::PINS));
            if let Some(algorithm) = picker::buttons(ui, able) {
                document.edit([Edit::setting(&settings::ALGORITHM, algorithm.id())]);
            }
        });
        true
    }
}
