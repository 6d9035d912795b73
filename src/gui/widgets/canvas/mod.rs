//! The canvas: a scene that can be zoomed, panned and pointed at.

mod camera;
mod rulers;
mod screen;

use std::sync::Arc;

use egui::accesskit::Role as WidgetRole;
use egui::{Align, Button, Key, Layout, Response, RichText, Sense, Ui, WidgetInfo, vec2};

use self::camera::Camera;
use self::screen::Screen;
use super::table::Selection;
use super::{keys_are_free, pressed};
use crate::gui::theme::{self, colour};
use crate::scene::{Block, Layers, Palette, Pen, Rect, Scene, Solved, Surface, View, draw};

#[derive(Default)]
pub struct Canvas {
    camera: Camera,
    shown: Option<Shown>,
    /// The view of the last frame.
    pub view: Option<View>,
}

/// A scene, and what it was made from.
struct Shown {
    solved: Arc<Solved>,
    step: usize,
    layers: Layers,
    scene: Scene,
}

/// What to draw.
pub struct Picture<'a> {
    pub solved: &'a Arc<Solved>,
    pub step: usize,
    pub layers: Layers,
    pub selection: &'a Selection,
    /// The row that the pointer is over, here or in the table.
    pub hovered: Option<usize>,
    /// Whether it no longer answers the input.
    pub faded: bool,
}

pub struct Pointing {
    pub response: Response,
    pub block: Option<Block>,
}

/// A layer's name, what it shows, and its switch.
pub type LayerSwitch = (&'static str, &'static str, fn(&mut Layers) -> &mut bool);

impl Canvas {
    pub fn fit(&mut self) {
        self.camera = Camera::Whole;
    }

    pub fn toolbar(&mut self, ui: &mut Ui, layers: &mut Layers, switches: &[LayerSwitch]) {
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 3.0;
            for &(name, help, switch) in switches {
                ui.toggle_value(switch(layers), name).on_hover_text(help);
            }
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                let fits = [
                    (Camera::FullWidth, "Fit width", Key::W, "Show the full width (W)"),
                    (Camera::Whole, "Fit", Key::F, "Show everything (F)"),
                ];
                for (camera, name, key, help) in fits {
                    if ui.add(Button::new(name)).on_hover_text(help).clicked()
                        || (keys_are_free(ui) && pressed(ui, key))
                    {
                        self.camera = camera;
                    }
                }
            });
        });
    }

    pub fn show(&mut self, ui: &mut Ui, picture: &Picture) -> Pointing {
        let (whole, palette) = (ui.available_rect_before_wrap(), theme::palette(ui));
        let inside =
            egui::Rect { min: whole.min + vec2(rulers::THICKNESS, 0.0), max: whole.max - vec2(0.0, rulers::THICKNESS) };
        // Not focusable: its keys work whenever no field has the focus.
        let response = ui.allocate_rect(inside, Sense::CLICK | Sense::DRAG);
        response.widget_info(|| WidgetInfo::labeled(WidgetRole::Canvas, true, picture.solved.headline()));
        let frame = Rect { left: inside.left(), top: inside.top(), right: inside.right(), bottom: inside.bottom() };

        let has_stepped = self.shown.as_ref().is_some_and(|shown| shown.step != picture.step);
        self.shown.take_if(|shown| {
            !Arc::ptr_eq(&shown.solved, picture.solved) || has_stepped || shown.layers != picture.layers
        });
        let Picture { solved, step, layers, .. } = *picture;
        let scene = &self
            .shown
            .get_or_insert_with(|| Shown { solved: solved.clone(), step, layers, scene: solved.scene(step, layers) })
            .scene;

        self.camera.steer(ui, &response, true, self.camera.view(scene, frame));
        if has_stepped
            && self.camera != Camera::Whole
            && let Some(current) = scene.current()
        {
            self.camera.follow(&current.area, self.camera.view(scene, frame));
        }
        let view = *self.view.insert(self.camera.view(scene, frame));
        let pointer = response.hover_pos().filter(|_| !response.dragged());
        let block = pointer.and_then(|pointer| scene.block_at(view.world(pointer.into()))).copied();

        let painter = ui.painter_at(inside);
        painter.rect_filled(inside, 0, colour(palette.paper));
        let mut screen = Screen::new(&painter, scene.blocks.len());
        draw(solved, scene, &view, palette, &mut screen);
        highlight(scene, &view, picture, palette, &mut screen);
        if let Some(block) = block {
            screen.outline(view.rect(&block.area), Pen::solid(palette.ink, 1.5));
        }
        drop(screen);
        if picture.faded {
            painter.rect_filled(inside, 0, colour(palette.paper.with_opacity(170)));
        }
        rulers::draw(&view, palette, &mut Screen::new(&ui.painter_at(whole), 0));

        if let Some(block) = block {
            tooltip(&response, &solved.tooltip(block.subject));
        }
        Pointing { response, block }
    }
}

/// Marks the copies of the rows that are selected or pointed at.
fn highlight(scene: &Scene, view: &View, picture: &Picture, palette: &Palette, screen: &mut Screen) {
    if picture.hovered.is_none() && picture.selection.is_empty() {
        return;
    }
    for block in &scene.blocks {
        let Some(row) = block.subject.item() else { continue };
        if picture.selection.contains(row) {
            let rect = view.rect(&block.area);
            screen.rect(rect, palette.free_space.with_opacity(70), palette.ink);
            if rect.width().min(rect.height()) > 8.0 {
                screen.outline(rect, Pen::solid(palette.ink, 2.0));
            }
        } else if picture.hovered == Some(row) {
            screen.rect(view.rect(&block.area), palette.ink.with_opacity(36), palette.ink);
        }
    }
}

fn tooltip(response: &Response, lines: &[String]) {
    if let Some((heading, details)) = lines.split_first() {
        response.clone().on_hover_ui_at_pointer(|ui| {
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
            ui.spacing_mut().item_spacing.y = 2.0;
            ui.label(heading);
            for line in details {
                ui.label(RichText::new(line).small().weak());
            }
        });
    }
}
