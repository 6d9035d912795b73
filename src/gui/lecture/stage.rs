//! The slide, magnified to fill the middle of the window.

use egui::accesskit::Role;
use egui::{Sense, Ui, Vec2, WidgetInfo};

use super::Lecture;
use crate::drawing::{Magnified, Rect};
use crate::gui::theme;
use crate::gui::widgets::canvas::Screen;
use crate::teaching::lecture::{Lesson, SLIDE, Slide};

/// The greatest height of a slide, as a share of its least width. In a tall window, more would pull
/// the words far from the picture.
const TALLEST_SHAPE: f32 = 0.72;

/// The slide that is on show. It is kept so that it need not be made again in each frame.
pub struct ShownSlide {
    step: usize,
    slide: Slide,
}

impl Lecture {
    pub(super) fn stage(&mut self, ui: &mut Ui) {
        match &self.lesson {
            Some(Ok(lesson)) => self.show_lesson(ui, &lesson.clone()),
            Some(Err(cause)) if self.choice.job.is_none() => {
                ui.centered_and_justified(|ui| ui.label(cause.to_string()));
            }
            Some(Err(cause)) => {
                let text = format!(
                    "This lesson takes the list of another workspace, which must be mended \
                     first.\n{cause}"
                );
                ui.centered_and_justified(|ui| ui.label(text));
            }
            None => {}
        }
    }

    fn show_lesson(&mut self, ui: &mut Ui, lesson: &Lesson) {
        if self.slow_work().is_some() {
            ui.disable();
        }
        let step = self.timeline.step(lesson.last_step);
        self.shown.take_if(|shown| shown.step != step);
        let shown = self.shown.get_or_insert_with(|| ShownSlide {
            step,
            slide: lesson.slide(step),
        });
        if let Some(container) = show_slide(ui, &shown.slide) {
            self.choice.play(container);
        }
    }
}

/// Draws a slide, and returns the container that was clicked. A click beside all of them stands for
/// a new one.
fn show_slide(ui: &mut Ui, slide: &Slide) -> Option<usize> {
    let area = ui.available_rect_before_wrap();
    let response = ui.allocate_rect(area, Sense::CLICK);
    response.widget_info(|| {
        let words = format!("{}. {}", slide.title, slide.lines.join(" "));
        WidgetInfo::labeled(Role::Figure, true, words)
    });

    let [least_width, least_height] = SLIDE;
    let factor = (area.width() / least_width).min(area.height() / least_height);
    let width = area.width() / factor;
    let height = (area.height() / factor).min(least_width * TALLEST_SHAPE);
    let painter = ui.painter_at(area);
    let containers = slide.draw(
        [width, height],
        theme::palette(ui),
        &mut Magnified {
            surface: &mut Screen::new(&painter),
            origin: area.min.into(),
            factor,
        },
    );

    if !response.clicked() {
        return None;
    }
    let click = (response.interact_pointer_pos()? - area.min) / factor;
    let container = containers.iter().position(|rect| contains(rect, click));
    Some(container.unwrap_or(containers.len()))
}

fn contains(rect: &Rect, point: Vec2) -> bool {
    (rect.left..rect.right).contains(&point.x) && (rect.top..rect.bottom).contains(&point.y)
}
