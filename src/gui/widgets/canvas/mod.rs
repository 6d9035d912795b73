//! The canvas: a scene that can be zoomed, panned and pointed at.

mod camera;
mod highlights;
mod look;
mod neighbour;
mod raster;
mod rulers;
mod screen;

use std::sync::Arc;

use egui::accesskit::Role;
use egui::{
    Align, Key, Layout, Painter, Response, RichText, Sense, TextWrapMode, Ui, WidgetInfo, vec2,
};

use self::camera::Camera;
use self::highlights::Highlighter;
use self::neighbour::{Extent, Neighbour};
use self::raster::Raster;
pub use self::screen::Screen;
use super::table::Selection;
use super::{keys_are_free, pressed};
use crate::drawing::{Block, Layers, Look, Moment, Palette, Rect, Scene, Surface, View, draw};
use crate::gui::theme::{self, colour};
use crate::problems::Solved;
use crate::problems::shared::page::LayerSwitch;

/// The space between the buttons of a toolbar.
const TOOLBAR_SPACING: f32 = 3.0;

/// The opacity of the paper that is laid over a picture to fade it.
const FADING_OPACITY: u8 = 170;

/// What a canvas keeps from frame to frame.
#[derive(Default)]
pub struct Canvas {
    camera: Camera,
    /// The scene of the last frame. It is built anew only when it has to be.
    shown: Option<Shown>,
    raster: Raster,
    /// How that scene was last painted, if it has been.
    painted: Option<Appearance>,
    pub look: Look,
    /// The view of the last frame.
    pub view: Option<View>,
    /// A view that overrides the camera while something on the canvas is dragged.
    pub held: Option<View>,
    /// Whether a drag does something to the layout, and so does not pan.
    pub is_drag_taken: bool,
    /// The picture beside this one, with which it shares its scale and its floor.
    pub neighbour: Option<Neighbour>,
}

/// A scene, and what it was made from.
struct Shown {
    solved: Arc<Solved>,
    moment: Moment,
    scene: Scene,
    /// The scene's own, before it was widened to hold its neighbour's.
    extent: Extent,
}

/// All that the pixels of a scene depend on, besides the scene itself.
#[derive(Clone, Copy, PartialEq)]
struct Appearance {
    view: View,
    palette: &'static Palette,
    selection_revision: u64,
}

/// What to draw.
pub struct Picture<'a> {
    pub solved: &'a Arc<Solved>,
    pub step: usize,
    pub layers: Layers,
    pub selection: &'a Selection,
    /// The row that the pointer is over, here or in the table.
    pub hovered: Option<usize>,
    /// A free space that the pointer is over in a table.
    pub lit: Option<usize>,
    /// Whether the input has changed since it was solved.
    pub faded: bool,
}

/// What the pointer does on the canvas.
pub struct Pointing {
    pub response: Response,
    /// The block under the pointer. There is none during a drag.
    pub block: Option<Block>,
}

impl Canvas {
    /// Shows the whole scene again.
    pub fn fit(&mut self) {
        self.camera = Camera::Whole;
    }

    /// The scene of the last frame.
    pub fn scene(&self) -> Option<&Scene> {
        self.shown.as_ref().map(|shown| &shown.scene)
    }

    /// The switches for the layers on the left, and the buttons that fit the view on the right.
    pub fn toolbar(&mut self, ui: &mut Ui, layers: &mut Layers, switches: &[LayerSwitch]) {
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = TOOLBAR_SPACING;
            for switch in switches {
                let is_on = (switch.flag)(layers);
                ui.toggle_value(is_on, switch.name)
                    .on_hover_text(switch.help);
            }
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                if button_with_key(ui, "Fit width", "Show the full width (W)", Key::W) {
                    self.camera = Camera::FullWidth;
                }
                if button_with_key(ui, "Fit", "Show everything (F)", Key::F) {
                    self.camera = Camera::Whole;
                }
            });
        });
    }

    /// Fills the available space with a picture and its rulers.
    pub fn show(&mut self, ui: &mut Ui, picture: &Picture) -> Pointing {
        let solved = picture.solved;
        let outer = ui.available_rect_before_wrap();
        let inner = egui::Rect {
            min: outer.min + vec2(rulers::THICKNESS, 0.0),
            max: outer.max - vec2(0.0, rulers::THICKNESS),
        };
        // The canvas cannot take the focus. Its keys work whenever no field has it.
        let response = ui.allocate_rect(inner, Sense::CLICK | Sense::DRAG);
        response.widget_info(|| WidgetInfo::labeled(Role::Canvas, true, solved.headline()));

        if solved.problem.dimensions() == 3 {
            self.orbit(ui, &response);
        }
        let earlier_step = self.shown.as_ref().map(|shown| shown.moment.step);
        let mut shown = self.take_scene(picture);
        shown.make_room_for(self.neighbour);
        let scene = &shown.scene;

        let frame = drawing_rect(inner);
        self.camera
            .steer(ui, &response, scene, frame, self.is_drag_taken);
        if earlier_step.is_some_and(|step| step != picture.step) {
            self.camera.follow_step(scene, frame);
        }
        let view = self.held.unwrap_or_else(|| self.camera.view(scene, frame));
        self.view = Some(view);
        // The scene was made for the last view, and this one may need another level of detail.
        if finest_overlay(view) != shown.moment.finest {
            ui.ctx().request_repaint();
        }
        let block = block_under_pointer(&response, scene, &view);

        let palette = theme::palette(ui);
        let appearance = Appearance {
            view,
            palette,
            selection_revision: picture.selection.revision(),
        };
        let painter = ui.painter_at(inner);
        painter.rect_filled(inner, 0, colour(palette.paper));
        self.paint_scene(&painter, picture, scene, appearance);
        paint_pointed_at(&painter, picture, &shown, appearance, block);
        if picture.faded {
            painter.rect_filled(inner, 0, colour(palette.paper.with_opacity(FADING_OPACITY)));
        }
        paint_rulers(&ui.painter_at(outer), scene, appearance);
        if let Some(block) = block {
            tooltip(&response, &solved.tooltip(scene, block.subject));
        }
        self.shown = Some(shown);
        Pointing { response, block }
    }

    /// Takes the last frame's scene if it still shows the picture, and otherwise builds a new one
    /// in its memory.
    fn take_scene(&mut self, picture: &Picture) -> Shown {
        let solved = picture.solved;
        let moment = Moment {
            step: picture.step,
            layers: picture.layers,
            look: self.look,
            only_mark: None,
            peer: self.neighbour.map(|neighbour| neighbour.peer),
            finest: self.view.map_or(0.0, finest_overlay),
        };
        let stale_scene = match self.shown.take() {
            Some(shown) if Arc::ptr_eq(&shown.solved, solved) && shown.moment == moment => {
                return shown;
            }
            Some(shown) => shown.scene,
            None => Scene::default(),
        };
        self.painted = None;
        let scene = solved.scene_reusing(stale_scene, moment);
        Shown {
            solved: Arc::clone(solved),
            moment,
            extent: Extent {
                bounds: scene.bounds,
                padding: scene.padding,
            },
            scene,
        }
    }

    /// Paints the scene and the selection. A crowded scene goes on the raster, which is filled
    /// anew only when something has changed.
    fn paint_scene(
        &mut self,
        painter: &Painter,
        picture: &Picture,
        scene: &Scene,
        appearance: Appearance,
    ) {
        let is_stale = self.painted != Some(appearance);
        self.painted = Some(appearance);

        let palette = appearance.palette;
        let paint = |screen: &mut Screen| {
            draw(picture.solved, scene, &appearance.view, palette, screen);
            let highlighter = appearance.highlighter(scene);
            highlighter.selection(screen, picture.selection);
        };
        if scene.is_crowded() && Raster::suits(painter) {
            let paper = colour(palette.paper);
            self.raster.paint(painter, paper, is_stale, |pixels| {
                paint(&mut Screen::on_raster(painter, pixels));
            });
        } else {
            paint(&mut Screen::new(painter));
        }
    }
}

impl Appearance {
    fn highlighter<'a>(&'a self, scene: &'a Scene) -> Highlighter<'a> {
        Highlighter {
            scene,
            view: &self.view,
            palette: self.palette,
        }
    }
}

/// Adds a button, and returns whether it was clicked or its key was pressed.
fn button_with_key(ui: &mut Ui, name: &str, help: &str, key: Key) -> bool {
    if ui.button(name).on_hover_text(help).clicked() {
        return true;
    }
    keys_are_free(ui) && pressed(ui, key)
}

/// One of egui's rectangles as drawings take it.
fn drawing_rect(rect: egui::Rect) -> Rect {
    Rect {
        left: rect.left(),
        top: rect.top(),
        right: rect.right(),
        bottom: rect.bottom(),
    }
}

/// The thinnest overlay that may show in a view. It moves in powers of two, so that zooming seldom
/// needs a new scene.
fn finest_overlay(view: View) -> f64 {
    let exact = f64::from(Screen::FINEST) / view.scale;
    exact.log2().floor().exp2()
}

fn block_under_pointer(response: &Response, scene: &Scene, view: &View) -> Option<Block> {
    if response.dragged() {
        return None;
    }
    let pointer = response.hover_pos()?;
    scene.block_at(view.world(pointer.into()))
}

/// Highlights what the pointer is over, here or in a table. That changes too often to go on the
/// raster.
fn paint_pointed_at(
    painter: &Painter,
    picture: &Picture,
    shown: &Shown,
    appearance: Appearance,
    block: Option<Block>,
) {
    let highlighter = appearance.highlighter(&shown.scene);
    highlighter.hovered(&mut Screen::new(painter), picture.hovered, block);
    if let Some(mark) = picture.lit {
        let scene_of_mark = picture.solved.scene_of_mark(shown.moment, mark);
        let highlighter = appearance.highlighter(&scene_of_mark);
        highlighter.free_spaces(&mut Screen::new(painter));
    }
}

fn paint_rulers(painter: &Painter, scene: &Scene, appearance: Appearance) {
    let Appearance { view, palette, .. } = appearance;
    rulers::draw(&view, scene.rulers, palette, &mut Screen::new(painter));
}

/// Shows lines at the pointer, of which the first is a heading.
fn tooltip(response: &Response, lines: &[String]) {
    let Some((heading, details)) = lines.split_first() else {
        return;
    };
    response.clone().on_hover_ui_at_pointer(|ui| {
        ui.style_mut().wrap_mode = Some(TextWrapMode::Extend);
        ui.spacing_mut().item_spacing.y = 2.0;
        ui.label(heading);
        for line in details {
            ui.label(RichText::new(line).small().weak());
        }
    });
}
