//! The look of the window, taken from the palette that the drawings use.

use egui::{
    Color32, CornerRadius, FontId, Frame, Margin, RichText, Stroke, Style, TextStyle, Theme, Ui,
    Visuals, vec2,
};

use crate::drawing::{Colour, Palette};

/// The colours that the window needs beyond those of the drawings.
struct Tones {
    panel: Color32,
    button: Color32,
    hovered: Color32,
    /// Of the lines between things.
    rule: Color32,
    selected: Color32,
}

const LIGHT_TONES: Tones = Tones {
    panel: Color32::from_rgb(0xf3, 0xf4, 0xf6),
    button: Color32::from_rgb(0xe3, 0xe6, 0xeb),
    hovered: Color32::from_rgb(0xd5, 0xda, 0xe1),
    rule: Color32::from_rgb(0xcf, 0xd4, 0xdc),
    selected: Color32::from_rgb(0xcf, 0xe2, 0xf8),
};

const DARK_TONES: Tones = Tones {
    panel: Color32::from_rgb(0x1f, 0x23, 0x2a),
    button: Color32::from_rgb(0x32, 0x38, 0x42),
    hovered: Color32::from_rgb(0x3f, 0x47, 0x53),
    rule: Color32::from_rgb(0x3a, 0x41, 0x4c),
    selected: Color32::from_rgb(0x27, 0x47, 0x6b),
};

/// The height of a button or a field.
pub const CONTROL_HEIGHT: f32 = 22.0;

pub const SIDE_PANEL_MARGIN: Margin = Margin::symmetric(10, 4);

/// Gives egui's light and dark themes our look.
pub fn install(context: &egui::Context) {
    context.style_mut_of(Theme::Light, |style| {
        restyle(style, &Palette::LIGHT, &LIGHT_TONES)
    });
    context.style_mut_of(Theme::Dark, |style| {
        restyle(style, &Palette::DARK, &DARK_TONES)
    });
}

fn restyle(style: &mut Style, palette: &Palette, tones: &Tones) {
    style.text_styles.extend([
        (TextStyle::Body, FontId::proportional(13.5)),
        (TextStyle::Button, FontId::proportional(13.5)),
        (TextStyle::Small, FontId::proportional(11.5)),
        (TextStyle::Monospace, FontId::monospace(11.0)),
    ]);
    style.spacing.item_spacing = vec2(6.0, 5.0);
    style.spacing.button_padding = vec2(7.0, 3.0);
    style.spacing.interact_size.y = CONTROL_HEIGHT;
    style.interaction.selectable_labels = false;
    recolour(&mut style.visuals, palette, tones);
}

fn recolour(visuals: &mut Visuals, palette: &Palette, tones: &Tones) {
    let ink = colour(palette.ink);
    visuals.panel_fill = tones.panel;
    visuals.window_fill = tones.panel;
    visuals.window_stroke = Stroke::new(1.0, tones.rule);
    visuals.extreme_bg_color = colour(palette.paper);
    visuals.weak_text_color = Some(colour(palette.faint_ink));
    visuals.error_fg_color = colour(palette.wrong);
    visuals.warn_fg_color = colour(palette.accent);
    visuals.hyperlink_color = colour(palette.free_space);
    visuals.selection.bg_fill = tones.selected;
    visuals.selection.stroke = Stroke::new(1.0, ink);
    visuals.slider_trailing_fill = true;

    let widgets = &mut visuals.widgets;
    for (widget, fill) in [
        (&mut widgets.inactive, tones.button),
        (&mut widgets.hovered, tones.hovered),
        (&mut widgets.active, tones.hovered),
        (&mut widgets.open, tones.hovered),
    ] {
        widget.bg_fill = fill;
        widget.weak_bg_fill = fill;
        widget.fg_stroke.color = ink;
        widget.corner_radius = CornerRadius::same(4);
        widget.expansion = 0.0;
    }
    widgets.noninteractive.fg_stroke.color = ink;
    widgets.noninteractive.bg_stroke.color = tones.rule;
}

/// The palette for drawings in the theme that is in use.
pub fn palette(ui: &Ui) -> &'static Palette {
    if ui.visuals().dark_mode {
        &Palette::DARK
    } else {
        &Palette::LIGHT
    }
}

/// A drawing's colour as egui takes it.
pub fn colour(Colour([red, green, blue, opacity]): Colour) -> Color32 {
    // The first is much quicker, and the canvas calls this for every item.
    if opacity == u8::MAX {
        Color32::from_rgb(red, green, blue)
    } else {
        Color32::from_rgba_unmultiplied(red, green, blue, opacity)
    }
}

/// The background of a bar or a side panel.
pub fn panel_frame(ui: &Ui, margin: Margin) -> Frame {
    Frame::new()
        .fill(ui.visuals().panel_fill)
        .inner_margin(margin)
}

/// The background of a panel that holds a drawing.
pub fn paper_frame(ui: &Ui) -> Frame {
    Frame::new().fill(colour(palette(ui).paper))
}

/// The line between things.
pub fn rule(ui: &Ui) -> Stroke {
    ui.visuals().widgets.noninteractive.bg_stroke
}

/// The heading of a part of a side panel.
pub fn heading(ui: &mut Ui, text: &str) {
    ui.add_space(6.0);
    ui.label(heading_text(text));
}

pub fn heading_text(text: &str) -> RichText {
    RichText::new(text.to_uppercase())
        .small()
        .weak()
        .extra_letter_spacing(0.8)
}
