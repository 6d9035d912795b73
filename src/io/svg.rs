//! Scenes as SVG.

use std::fmt::{self, Display};
use std::io::{self, Write};

use crate::scene::{Align, Colour, Palette, Pen, Rect, Scene, Solved, Surface, Text, View, draw};

/// The longest side of a picture, and the most that a slender one may be stretched to, in points.
const SIDE: f32 = 900.0;
const LONGEST_SIDE: f32 = 6000.0;

const TITLE_HEIGHT: f32 = 36.0;
const TITLE_SIZE: f32 = 14.0;

pub fn write(solved: &Solved, scene: &Scene, title: &str, out: &mut dyn Write) -> io::Result<()> {
    let mut svg = Svg { out, result: Ok(()) };
    let ([left, bottom, right, top], bounds) = (scene.padding, scene.bounds);
    let (long, short) = (bounds.width().max(bounds.height()) as f32, bounds.width().min(bounds.height()) as f32);
    let scale = (SIDE / long).max(SIDE / 3.0 / short).min(LONGEST_SIDE / long);
    let width = (bounds.width() as f32 * scale + left + right).max(svg.text_width(title, TITLE_SIZE) + 32.0).ceil();
    let height = ((bounds.height() as f32 * scale).max(16.0) + top + bottom + TITLE_HEIGHT).ceil();

    svg.emit(format_args!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="Helvetica, Arial, sans-serif">"#
    ));
    svg.emit(format_args!("<title>{}</title>", escaped(title)));
    let (palette, page) = (&Palette::LIGHT, Rect { left: 0.0, top: 0.0, right: width, bottom: height });
    svg.rect(page, palette.paper, palette.paper);
    svg.text([16.0, TITLE_HEIGHT * 0.6], title, Text::new(TITLE_SIZE, palette.ink, Align::Start));
    draw(solved, scene, &View::fit(scene, Rect { top: TITLE_HEIGHT, ..page }), palette, &mut svg);
    svg.emit(format_args!("</svg>"));
    svg.result
}

struct Svg<'a> {
    out: &'a mut dyn Write,
    /// The first failure, kept because drawing cannot fail on other surfaces.
    result: io::Result<()>,
}

impl Svg<'_> {
    fn emit(&mut self, element: fmt::Arguments) {
        if self.result.is_ok() {
            self.result = writeln!(self.out, "{element}");
        }
    }
}

impl Surface for Svg<'_> {
    // A reader can zoom in.
    const FINEST: f32 = 0.0;

    fn rect(&mut self, rect: Rect, fill: Colour, edge: Colour) {
        let edge_width = (rect.width().min(rect.height()) / 10.0).min(0.75);
        self.emit(format_args!(
            r#"<rect x="{:.3}" y="{:.3}" width="{:.3}" height="{:.3}" {} {} stroke-width="{edge_width:.3}"/>"#,
            rect.left,
            rect.top,
            rect.width(),
            rect.height(),
            paint("fill", fill),
            paint("stroke", edge),
        ));
    }

    fn polygon(&mut self, corners: &[[f32; 2]], fill: Colour) {
        let points = corners.iter().map(|[x, y]| format!("{x:.2},{y:.2}")).collect::<Vec<_>>().join(" ");
        // The edge closes the hairline between two parts of one face.
        let edge = if fill.0[3] == u8::MAX { paint("stroke", fill).to_string() } else { String::new() };
        self.emit(format_args!(
            r#"<polygon points="{points}" {} {edge} stroke-width="0.5" stroke-linejoin="round"/>"#,
            paint("fill", fill)
        ));
    }

    fn line(&mut self, [x1, y1]: [f32; 2], [x2, y2]: [f32; 2], pen: Pen) {
        let (stroke, width) = (paint("stroke", pen.colour), pen.width);
        let dashes = if pen.dashed { r#" stroke-dasharray="6 4""# } else { "" };
        self.emit(format_args!(
            r#"<line x1="{x1:.2}" y1="{y1:.2}" x2="{x2:.2}" y2="{y2:.2}" {stroke} stroke-width="{width}"{dashes}/>"#
        ));
    }

    fn text(&mut self, [x, y]: [f32; 2], text: &str, style: Text) {
        let anchor = match style.align {
            Align::Start => "start",
            Align::Middle => "middle",
            Align::End => "end",
        };
        let turn = if style.upward { format!(r#" transform="rotate(-90 {x:.2} {y:.2})""#) } else { String::new() };
        // Not every reader knows `dominant-baseline`.
        let (baseline, size, fill) = (y + 0.35 * style.size, style.size, paint("fill", style.colour));
        let text = escaped(text);
        self.emit(format_args!(
            r#"<text x="{x:.2}" y="{baseline:.2}" font-size="{size}" text-anchor="{anchor}" {fill}{turn}>{text}</text>"#
        ));
    }

    /// The reader picks the font, so this errs on the wide side.
    fn text_width(&self, text: &str, size: f32) -> f32 {
        let width = |character: char| match character {
            ' ' | '.' | ',' | 'i' | 'l' => 0.35,
            '\u{2e80}'.. | 'M' | 'W' | 'm' | 'w' => 1.0,
            _ if character.is_uppercase() => 0.75,
            _ => 0.62,
        };
        text.chars().map(width).sum::<f32>() * size
    }
}

fn paint(attribute: &str, Colour([red, green, blue, opacity]): Colour) -> impl Display {
    fmt::from_fn(move |formatter| {
        write!(formatter, "{attribute}=\"#{red:02x}{green:02x}{blue:02x}\"")?;
        if opacity < 255 {
            write!(formatter, " {attribute}-opacity=\"{:.2}\"", f32::from(opacity) / 255.0)
        } else {
            Ok(())
        }
    })
}

fn escaped(text: &str) -> impl Display {
    fmt::from_fn(move |formatter| {
        text.chars().try_for_each(|character| match character {
            '&' => formatter.write_str("&amp;"),
            '<' => formatter.write_str("&lt;"),
            '>' => formatter.write_str("&gt;"),
            // XML has no way to write these.
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => formatter.write_str(" "),
            _ => write!(formatter, "{character}"),
        })
    })
}
