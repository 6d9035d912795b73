//! Messages that float over a canvas.

use egui::{Color32, Frame, Label, Margin, Rect, Stroke, Ui, UiBuilder, Vec2, vec2};

use super::label_with_button;
use crate::gui::document::Document;
use crate::gui::theme::{self, colour};
use crate::job::{Edit, Job, Setting};
use crate::model::{Fault, Place, words};

/// The banners keep clear of the rulers at the left and at the bottom of the canvas.
const TOP_LEFT_INSET: Vec2 = vec2(32.0, 8.0);
const BOTTOM_RIGHT_INSET: Vec2 = vec2(10.0, 32.0);

/// The height that banners take from the top of a drawing, so that they hide none of it.
#[derive(Default)]
pub struct Headroom(f32);

impl Headroom {
    /// Paints the canvas's paper, and leaves the room that the last frame's banners took.
    pub fn leave(&self, ui: &mut Ui) {
        let paper = colour(theme::palette(ui).paper);
        ui.painter()
            .rect_filled(ui.available_rect_before_wrap(), 0, paper);
        ui.add_space(self.0);
    }

    /// Notes how far down the banners reach that stand in `banners`.
    pub fn measure(&mut self, banners: &Ui) {
        let height = banners.min_rect().height();
        let height = if height > 0.0 {
            height + TOP_LEFT_INSET.y
        } else {
            0.0
        };
        // The drawing must not be squeezed out of a small window.
        let height = height.min(banners.max_rect().height() / 2.0);
        if height != self.0 {
            self.0 = height;
            banners.ctx().request_repaint();
        }
    }
}

/// The part of a canvas in which banners stand, one below another.
pub fn over_canvas(ui: &mut Ui, canvas: Rect) -> Ui {
    let area = Rect {
        min: canvas.min + TOP_LEFT_INSET,
        max: canvas.max - BOTTOM_RIGHT_INSET,
    };
    let mut ui = ui.new_child(UiBuilder::new().max_rect(area));
    ui.spacing_mut().item_spacing.y = 6.0;
    ui
}

/// The first thing that was in doubt when the list was read. It stays on every report until the
/// user has checked it.
pub fn warning_banner(ui: &mut Ui, document: &mut Document) {
    let Some((first, others)) = document.job().warnings.split_first() else {
        return;
    };
    let text = and_more(first, others.len());
    if banner(ui, Tone::Doubtful, &text, Some("That is right")) {
        document.edit([Edit::Warnings(others.to_vec())]);
    }
}

pub fn setting_at(job: &Job, place: Place) -> Option<&'static Setting> {
    match place {
        Place::Setting(key) => job.form.setting(key),
        _ => None,
    }
}

/// A fault in the window's words, which call a setting by its label and not by its option.
pub fn fault_sentence(job: &Job, fault: &Fault) -> String {
    let text = match setting_at(job, fault.place) {
        Some(setting) => format!("{}: {}", setting.label, fault.message),
        None => fault.to_string(),
    };
    format!("{}.", words::capitalised(&text))
}

pub fn and_more(sentence: &str, more: usize) -> String {
    if more == 0 {
        sentence.to_owned()
    } else {
        format!("{sentence} And {} more.", words::grouped(more as u64))
    }
}

/// What the colour of a banner's edge says.
#[derive(Clone, Copy)]
pub enum Tone {
    Plain,
    Doubtful,
    Alarming,
}

impl Tone {
    fn colour(self, ui: &Ui) -> Color32 {
        match self {
            Self::Plain => theme::rule(ui).color,
            Self::Doubtful => ui.visuals().warn_fg_color,
            Self::Alarming => ui.visuals().error_fg_color,
        }
    }
}

pub fn frame(ui: &Ui, tone: Tone) -> Frame {
    Frame::new()
        .fill(ui.visuals().panel_fill)
        .stroke(Stroke::new(1.0, tone.colour(ui)))
        .corner_radius(6)
        .inner_margin(Margin::symmetric(10, 5))
}

/// Returns whether the button was clicked.
pub fn banner(ui: &mut Ui, tone: Tone, text: &str, button: Option<&str>) -> bool {
    let content = |ui: &mut Ui| {
        label_with_button(ui, Label::new(text).wrap(), |ui| match button {
            Some(name) => ui.button(name).clicked(),
            None => false,
        })
    };
    frame(ui, tone).show(ui, content).inner
}
