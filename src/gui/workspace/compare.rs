//! Two runs side by side on one timeline, and all algorithms ranked.

use std::sync::Arc;

use egui::accesskit::Role;
use egui::{Align, Align2, Button, FontId, Frame, Label, Layout, Margin, Panel, RichText, Sense, Ui, WidgetInfo, vec2};

use super::Workspace;
use crate::gui::document::Document;
use crate::gui::solver::Solver;
use crate::gui::task::{Poll, Stoppable};
use crate::gui::theme::{self, colour};
use crate::gui::widgets::canvas::{Canvas, Picture};
use crate::io::settings::{self, Group};
use crate::io::{Edit, Job};
use crate::scene::{Layers, List, Solved};
use crate::study::compare::{Entrant, first_difference, ranking};

#[derive(Default)]
pub struct Comparison {
    rival: Option<Rival>,
    /// The revision that the ranking is of, and the ranking once it is there.
    ranking: Option<(u64, Vec<Entrant>)>,
    running: Option<Stoppable<Vec<Entrant>>>,
    /// Whether the ranking is on show, and so worth the time.
    is_wanted: bool,
}

/// The second run. It follows the list and the container, and keeps its own algorithm and that one's settings.
struct Rival {
    settings: Vec<Edit>,
    solver: Solver,
    canvas: Canvas,
    revision: Option<u64>,
    job: Job,
}

impl Comparison {
    pub fn is_settled(&self) -> bool {
        self.running.is_none() && self.rival.as_ref().is_none_or(|rival| rival.solver.running().is_none())
    }

    fn pin(&mut self, job: &Job, algorithm: Option<&str>) {
        let own = settings::of(job.kind).iter().filter(|setting| setting.group != Group::Problem);
        let mut settings: Vec<_> = own.map(|setting| Edit::setting(setting, job.typed(setting))).collect();
        settings.extend(
            algorithm
                .into_iter()
                .flat_map(|id| [Edit::setting(&settings::ALGORITHM, id), Edit::setting(&settings::WHAT_IF, "")]),
        );
        self.rival = Some(Rival {
            settings,
            solver: Solver::default(),
            canvas: Canvas::default(),
            revision: None,
            job: job.clone(),
        });
    }

    pub fn update(&mut self, context: &egui::Context, document: &Document) {
        let revision = document.revision();
        if let Some(rival) = &mut self.rival {
            if rival.revision.replace(revision) != Some(revision) {
                rival.job = document.job().clone();
                rival.settings.iter().for_each(|edit| drop(rival.job.apply(edit.clone())));
            }
            rival.solver.update(context, &rival.job, revision);
        }
        if self.ranking.take_if(|(ranked, _)| *ranked != revision).is_some() {
            self.running = None;
        }
        if std::mem::take(&mut self.is_wanted) && self.ranking.is_none() {
            let job = document.job().clone();
            let task = Stoppable::start(context, move |control, report| {
                let ranked = job.request().map(|mut request| {
                    request.options.control = control;
                    ranking(&request.problem, &request.options)
                });
                report(ranked.unwrap_or_default());
            });
            (self.ranking, self.running) = (Some((revision, Vec::new())), Some(task));
        }
        match self.running.as_ref().map(|running| running.task.poll()) {
            Some(Poll::Ready(entrants)) => (self.ranking, self.running) = (Some((revision, entrants)), None),
            Some(Poll::Ended) => self.running = None,
            Some(Poll::Waiting) | None => {}
        }
    }
}

/// The step of `other` at which it has placed as many items as `one` has at `step`.
fn matching_step(one: &Solved, step: usize, other: &Solved) -> usize {
    let (Some(own), Some(theirs), true) = (&one.recording, &other.recording, step < one.last_step()) else {
        return other.last_step();
    };
    let placed = own.final_steps().take_while(|&made| made <= step).count();
    placed.checked_sub(1).map_or(0, |last| theirs.final_steps().nth(last).unwrap_or(other.last_step()))
}

impl Workspace {
    /// The right half of the stage.
    pub(super) fn rival(&mut self, ui: &mut Ui, layers: Layers) {
        let step = self.step();
        let (Some(rival), Some(own)) = (&mut self.comparison.rival, &self.solver.solved) else { return };
        let caption = |ui: &mut Ui, text: &str| {
            Frame::new()
                .inner_margin(Margin::symmetric(8, 3))
                .show(ui, |ui| ui.add(Label::new(RichText::new(text).small()).truncate()));
        };
        let half = Panel::right("rival")
            .exact_size(ui.available_width() / 2.0)
            .resizable(false)
            .frame(Frame::new().fill(ui.visuals().panel_fill));
        half.show(ui, |ui| match &rival.solver.solved {
            Some(solved) if rival.solver.faults.list.is_empty() => {
                let step = matching_step(own, step, solved);
                caption(ui, &solved.headline());
                caption(ui, solved.recording.as_ref().map_or("", |recording| recording.sentence(step)));
                rival.canvas.look = self.canvas.look;
                let (selection, hovered, faded) =
                    (&self.items.selection, self.items.hovered.or(self.pointed_at), !rival.solver.is_current);
                rival.canvas.show(ui, &Picture { solved, step, layers, selection, hovered, lit: None, faded });
                self.canvas.look = rival.canvas.look;
            }
            _ => caption(ui, &rival.solver.faults.list.first().map_or("Solving…".into(), ToString::to_string)),
        });
        caption(ui, &own.headline());
        caption(ui, own.recording.as_ref().map_or("", |recording| recording.sentence(step)));
    }

    pub(super) fn compare(&mut self, ui: &mut Ui, solved: &Arc<Solved>, document: &Document) {
        theme::heading(ui, "Side by side");
        if let Some(rival) = &self.comparison.rival {
            let parting =
                rival.solver.current().map(|other| first_difference(&solved.solution.layout, &other.solution.layout));
            ui.horizontal(|ui| {
                if ui.add_enabled(parting.flatten().is_some(), Button::new("Go to the first difference")).clicked() {
                    let step = solved
                        .recording
                        .as_ref()
                        .zip(parting.flatten())
                        .and_then(|(recording, index)| recording.final_steps().nth(index));
                    self.timeline.seek(step.unwrap_or(usize::MAX), solved.last_step());
                }
                if ui.button("Close").accessible_name("Close the comparison").clicked() {
                    self.comparison.rival = None;
                }
            });
            if parting == Some(None) {
                ui.weak("The two layouts are the same.");
            }
        } else {
            if ui.button("Pin these settings").clicked() {
                self.comparison.pin(document.job(), None);
            }
            ui.label(RichText::new("Then change the algorithm or its settings. Or click a row below.").small().weak());
        }
        ui.horizontal(|ui| {
            ui.label(theme::heading_text("All algorithms"));
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                self.comparison.running.is_some().then(|| ui.weak("running…"))
            });
        });
        // The ranking waits for the main search, which would otherwise lose half its time.
        self.comparison.is_wanted = self.solver.running().is_none();
        let entrants = self.comparison.ranking.as_ref().map_or(&[][..], |(_, entrants)| entrants);
        if let Some(id) = bars(ui, entrants) {
            self.comparison.pin(document.job(), Some(id));
        }
    }
}

/// The ranking, with a bar for each objective. Returns the algorithm that was clicked.
fn bars(ui: &mut Ui, entrants: &[Entrant]) -> Option<&'static str> {
    let (palette, list, mut clicked) = (theme::palette(ui), List::ranking(entrants), None);
    let objective = |entrant: &Entrant| entrant.outcome.as_ref().map_or(0.0, |solution| solution.objective.to_f64());
    let longest = entrants.iter().map(objective).fold(f64::MIN_POSITIVE, f64::max);
    ui.spacing_mut().item_spacing.y = 2.0;
    for (entrant, row) in entrants.iter().zip(&list.rows) {
        let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), 20.0), Sense::click());
        response.widget_info(|| {
            WidgetInfo::labeled(Role::Button, true, format!("Compare with {}", entrant.algorithm.id()))
        });
        let is_best = entrant.outcome.as_ref().is_ok_and(|solution| solution.is_optimal());
        let tint = if is_best { palette.bound } else { palette.free_space }.with_opacity(if response.hovered() {
            90
        } else {
            45
        });
        ui.painter().rect_filled(
            rect.with_max_x(rect.left() + rect.width() * (objective(entrant) / longest) as f32),
            3,
            colour(tint),
        );
        let [id, remark, value, gap, time] = [0, 1, 2, 3, 4].map(|column| row.cells[column].as_str());
        let write = |share: f32, anchor, text: &str, ink| {
            ui.painter_at(rect).text(
                rect.lerp_inside(vec2(share, 0.5)),
                anchor,
                text,
                FontId::proportional(12.0),
                colour(ink),
            )
        };
        write(0.015, Align2::LEFT_CENTER, id, palette.ink);
        if entrant.outcome.is_err() {
            write(0.99, Align2::RIGHT_CENTER, remark, palette.faint_ink);
            continue;
        }
        write(0.52, Align2::RIGHT_CENTER, value, palette.ink);
        write(0.77, Align2::RIGHT_CENTER, if remark.is_empty() { gap } else { remark }, palette.ink);
        write(0.99, Align2::RIGHT_CENTER, time, palette.faint_ink);
        clicked = clicked.or(response
            .on_hover_text(format!("Show {} beside this layout", entrant.algorithm.name()))
            .clicked()
            .then_some(entrant.algorithm.id()));
    }
    clicked
}
