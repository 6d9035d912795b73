//! Playing, stepping and scrubbing through a recording.

use egui::{Align, ComboBox, Key, Label, Layout, Modifiers, RichText, Slider, Ui};

use super::icon::{self, Icon};
use super::keys_are_free;
use crate::engine::Recording;
use crate::model::words;

/// The speeds on offer, in steps a second, from slow to fast.
const SPEEDS: [u32; 9] = [SLOWEST, 2, 4, 10, 30, 100, 1000, 10_000, FASTEST];

/// This speed is for explaining step by step. It drags, so only the user picks it.
const SLOWEST: u32 = 1;
const FASTEST: u32 = 100_000;

/// The seconds that playing may take at the speed that is picked for the user. More is easier to
/// follow, and takes more patience.
const LONGEST_PLAY: usize = 30;

/// The most seconds that one frame counts for. Less slows playing down on a busy machine, and more
/// skips steps after a stall.
const LONGEST_FRAME: f32 = 0.25;

const SENTENCE_FONT_SIZE: f32 = 15.0;
const SPEED_PICKER_WIDTH: f32 = 150.0;
const SPEED_LIST_HEIGHT: f32 = 300.0;

/// The width of the counter "7 / 120" without its digits.
const COUNTER_BASE_WIDTH: f32 = 28.0;
const DIGIT_WIDTH: f32 = 8.0;

/// The space between the slider and the counter.
const SLIDER_MARGIN: f32 = 8.0;

/// Where the user is in a recording. It does not hold the recording, so its methods are told the
/// number of the `last` step.
#[derive(Default)]
pub struct Timeline {
    /// `None` is the end, wherever a new solution has it.
    step: Option<usize>,
    is_playing: bool,
    /// The steps that have fallen due in playing. Between frames it is less than one.
    steps_due: f64,
    /// Until the user picks one, the speed suits the length of the recording.
    speed: Option<u32>,
}

impl Timeline {
    pub fn step(&self, last: usize) -> usize {
        self.step.map_or(last, |step| step.min(last))
    }

    /// Goes to a step, and pauses there.
    pub fn seek(&mut self, step: usize, last: usize) {
        self.step = (step < last).then_some(step);
        self.is_playing = false;
    }

    /// The controls, and under them the sentence of the current step, or a remark in its place.
    pub fn show(&mut self, ui: &mut Ui, recording: Option<&Recording>, remark: Option<&str>) {
        let last = recording.map_or(0, Recording::last_step);
        self.controls(ui, last);
        let sentence = recording.map_or("", |recording| recording.sentence(self.step(last)));
        ui.add(
            Label::new(RichText::new(remark.unwrap_or(sentence)).size(SENTENCE_FONT_SIZE))
                .truncate(),
        );
    }

    /// The buttons, the slider and the speed. Playing moves on only while they are shown.
    pub fn controls(&mut self, ui: &mut Ui, last: usize) {
        if self.is_playing {
            self.advance(ui, last);
        }
        ui.add_enabled_ui(last > 0, |ui| {
            ui.horizontal(|ui| {
                self.buttons(ui, last);
                ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                    self.speed_picker(ui, last);
                    self.scrubber(ui, last);
                });
            });
        });
    }

    fn speed(&self, last: usize) -> u32 {
        self.speed.unwrap_or_else(|| suitable_speed(last))
    }

    /// Plays or pauses. At the end, playing starts again from the beginning.
    fn toggle(&mut self, last: usize) {
        if !self.is_playing && self.step(last) == last {
            self.step = Some(0);
        }
        self.is_playing = !self.is_playing;
        self.steps_due = 0.0;
    }

    /// Takes the steps that have fallen due since the last frame.
    fn advance(&mut self, ui: &Ui, last: usize) {
        let seconds = ui.input(|input| input.stable_dt).min(LONGEST_FRAME);
        self.steps_due += f64::from(seconds) * f64::from(self.speed(last));
        self.seek(self.step(last) + self.steps_due as usize, last);
        self.is_playing = self.step.is_some();
        self.steps_due = self.steps_due.fract();
        ui.ctx().request_repaint();
    }

    fn buttons(&mut self, ui: &mut Ui, last: usize) {
        let takes_keys = ui.is_enabled() && keys_are_free(ui);
        // This adds a button and counts its uses. A slow frame may hold several presses of one key.
        let mut button = |icon, name, key, key_name| {
            let mut presses = 0;
            if icon::button(ui, icon, name, key_name).clicked() {
                presses += 1;
            }
            if takes_keys {
                presses += ui.input_mut(|input| input.count_and_consume_key(Modifiers::NONE, key));
            }
            presses
        };

        let jumps_to_first = button(Icon::First, "First step", Key::Home, "Home");
        if jumps_to_first > 0 {
            self.seek(0, last);
        }
        let steps_back = button(Icon::Back, "Step back", Key::ArrowLeft, "Left");
        if steps_back > 0 {
            self.seek(self.step(last).saturating_sub(steps_back), last);
        }
        let toggles = if self.is_playing {
            button(Icon::Pause, "Pause", Key::Space, "Space")
        } else {
            button(Icon::Play, "Play", Key::Space, "Space")
        };
        if toggles % 2 == 1 {
            self.toggle(last);
        }
        let steps_forward = button(Icon::Forward, "Step forward", Key::ArrowRight, "Right");
        if steps_forward > 0 {
            self.seek(self.step(last) + steps_forward, last);
        }
        let jumps_to_last = button(Icon::Last, "Last step", Key::End, "End");
        if jumps_to_last > 0 {
            self.seek(last, last);
        }
    }

    fn speed_picker(&mut self, ui: &mut Ui, last: usize) {
        let current = self.speed(last);
        let picker = ComboBox::from_id_salt("speed")
            .width(SPEED_PICKER_WIDTH)
            .height(SPEED_LIST_HEIGHT)
            .selected_text(speed_name(current));
        let list = picker.show_ui(ui, |ui| {
            for speed in SPEEDS {
                let entry = ui.selectable_label(speed == current, speed_name(speed));
                if entry.clicked() {
                    self.speed = Some(speed);
                }
            }
        });
        list.response.accessible_name("Speed");
    }

    /// The counter of steps, and a slider in the remaining width.
    fn scrubber(&mut self, ui: &mut Ui, last: usize) {
        let mut step = self.step(last);
        counter(ui, step, last);
        ui.spacing_mut().slider_width = ui.available_width() - SLIDER_MARGIN;
        let slider = Slider::new(&mut step, 0..=last.max(1))
            .show_value(false)
            .smart_aim(false);
        if ui.add(slider).accessible_name("Step").changed() {
            self.seek(step, last);
        }
    }
}

/// The lowest speed at which a recording does not take too long.
fn suitable_speed(last: usize) -> u32 {
    SPEEDS
        .into_iter()
        .find(|&speed| speed > SLOWEST && last <= LONGEST_PLAY * speed as usize)
        .unwrap_or(FASTEST)
}

fn speed_name(speed: u32) -> String {
    format!("{} a second", words::counted(speed as usize, "step"))
}

fn counter(ui: &mut Ui, step: usize, last: usize) {
    let step = words::grouped(step as u64);
    let last = words::grouped(last as u64);
    // It is always wide enough for the last step, so that the slider keeps its length.
    let most_digits = 2 * last.len();
    let width = COUNTER_BASE_WIDTH + DIGIT_WIDTH * most_digits as f32;
    let height = ui.spacing().interact_size.y;
    ui.add_sized([width, height], Label::new(format!("{step} / {last}")));
}
