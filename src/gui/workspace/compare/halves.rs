//! The stage in two halves, which share one view and one timeline.

use std::mem;
use std::sync::Arc;

use egui::text::LayoutJob;
use egui::{Align, Frame, Label, Layout, Margin, Rect, TextStyle, Ui, UiBuilder, Vec2, vec2};

use super::step_of_placement;
use crate::drawing::Layers;
use crate::gui::theme;
use crate::gui::widgets::canvas::Picture;
use crate::gui::workspace::Workspace;
use crate::problems::Solved;

/// A caption always takes this many lines, so that both canvases have the same height.
const CAPTION_LINES: usize = 2;

/// This keeps a button clear of the ruler below the drawing.
const CLOSE_BUTTON_INSET: Vec2 = vec2(8.0, 28.0);

/// What the other half of the stage has to show.
enum Second {
    Solved {
        solved: Arc<Solved>,
        is_current: bool,
    },
    /// Why it has no layout.
    Waiting(String),
}

impl Workspace {
    /// If there is a second run, gives it half of the stage, and captions both halves.
    /// Returns the area below the captions, and the part of it that is left for the own run.
    pub(in crate::gui::workspace) fn side_by_side(
        &mut self,
        ui: &mut Ui,
        layers: Layers,
    ) -> (Rect, Rect) {
        let whole = ui.available_rect_before_wrap();
        let own = self.solver.solved.clone();
        let (Some(own), Some(second)) = (own, self.second_run()) else {
            self.canvas.neighbour = None;
            return (whole, whole);
        };
        let (left, right) = whole.split_left_right_at_fraction(0.5);
        // Before stands to the left of after, and a rival to the right of the own run.
        let [own_rect, other_rect] = if self.before.is_beside {
            [right, left]
        } else {
            [left, right]
        };
        let mut half = |rect, name| ui.new_child(UiBuilder::new().max_rect(rect).id_salt(name));
        let own_half = &mut half(own_rect, "own captions");
        let other_half = &mut half(other_rect, "second run");

        let [own_title, other_title] = if self.before.is_beside {
            ["After. ", "Before. "]
        } else {
            ["", ""]
        };
        captions(own_half, own_title, &own, self.step());
        match second {
            Second::Waiting(reason) => {
                self.canvas.neighbour = None;
                caption(other_half, &reason);
            }
            Second::Solved { solved, is_current } => {
                let step = matching_step(&own, self.step(), &solved);
                captions(other_half, other_title, &solved, step);
                self.second_drawing(other_half, &solved, step, layers, is_current);
            }
        }
        ui.painter()
            .vline(right.left(), right.y_range(), theme::rule(ui));
        let below_captions = own_half.available_rect_before_wrap();
        self.close_button(ui, other_rect.with_min_y(below_captions.top()));
        (whole.with_min_y(below_captions.top()), below_captions)
    }

    /// A button in the lower right corner of the second run's half, clear of the banners.
    fn close_button(&mut self, ui: &mut Ui, half: Rect) {
        let corner = UiBuilder::new()
            .max_rect(half.shrink2(CLOSE_BUTTON_INSET))
            .layout(Layout::bottom_up(Align::Max));
        let close = ui.new_child(corner).button("Close this half");
        if close.clicked() && !mem::take(&mut self.before.is_beside) {
            self.comparison.close();
        }
    }

    fn second_run(&self) -> Option<Second> {
        let (solved, is_current) = if self.before.is_beside {
            (self.before.solved(), true)
        } else {
            let solver = &self.comparison.rival.as_ref()?.solver;
            if let Some(fault) = solver.faults.list.first() {
                return Some(Second::Waiting(fault.to_string()));
            }
            if let Some(failure) = &solver.failure {
                return Some(Second::Waiting(failure.clone()));
            }
            (solver.solved.as_ref(), solver.is_current)
        };
        Some(match solved.cloned() {
            Some(solved) => Second::Solved { solved, is_current },
            None => Second::Waiting("Solving…".into()),
        })
    }

    fn second_drawing(
        &mut self,
        ui: &mut Ui,
        solved: &Arc<Solved>,
        step: usize,
        layers: Layers,
        is_current: bool,
    ) {
        let picture = Picture {
            solved,
            step,
            layers,
            selection: &self.items.selection,
            hovered: self.items.hovered.or(self.hovered_on_canvas),
            lit: None,
            faded: !is_current,
        };
        self.headroom.leave(ui);
        // Both halves have one view, whichever of them the user moves.
        let canvas = &mut self.comparison.canvas;
        canvas.look_like(&self.canvas);
        let neighbours = [self.canvas.neighbour, canvas.neighbour];
        canvas.neighbour = self.canvas.as_neighbour();
        canvas.show(ui, &picture);
        self.canvas.look_like(canvas);
        self.canvas.neighbour = canvas.as_neighbour();
        // Each learns of the other's new scene a frame late.
        if neighbours != [self.canvas.neighbour, canvas.neighbour] {
            ui.ctx().request_repaint();
        }
    }
}

/// The step of `theirs` at which it has placed as many items as `own` has at `step`.
fn matching_step(own: &Solved, step: usize, theirs: &Solved) -> usize {
    let end = theirs.last_step();
    let Some(recording) = &own.recording else {
        return end;
    };
    if step >= own.last_step() || theirs.recording.is_none() {
        return end;
    }
    let made_so_far = recording.final_steps().take_while(|&made| made <= step);
    match made_so_far.count() {
        0 => 0,
        placed => step_of_placement(theirs, placed - 1).unwrap_or(end),
    }
}

/// The words above one half of the stage: how its run ended, and what it does in that step.
fn captions(ui: &mut Ui, title: &str, solved: &Solved, step: usize) {
    caption(ui, &format!("{title}{}", solved.headline()));
    match &solved.recording {
        Some(recording) => caption(ui, recording.sentence(step)),
        None => caption(ui, ""),
    }
}

fn caption(ui: &mut Ui, text: &str) {
    let frame = Frame::new().inner_margin(Margin::symmetric(8, 1));
    frame.show(ui, |ui| {
        let line_height = ui.text_style_height(&TextStyle::Small).ceil();
        ui.set_min_height(CAPTION_LINES as f32 * line_height);
        let font = TextStyle::Small.resolve(ui.style());
        let ink = ui.visuals().text_color();
        let mut paragraph = LayoutJob::simple(text.to_owned(), font, ink, ui.available_width());
        paragraph.wrap.max_rows = CAPTION_LINES;
        ui.add(Label::new(ui.painter().layout_job(paragraph)));
    });
}
