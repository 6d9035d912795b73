//! Draws a scene. Every picture that orthopack makes goes through here.

use super::shapes::{Dimension, GuideKind};
use super::solved::Label;
use super::{Align, Block, Colour, Palette, Pen, Rect, Role, Scene, Solved, Surface, Text, View};

const LABEL_SIZE: f32 = 12.0;
const DETAIL_SIZE: f32 = 10.5;
const LINE_HEIGHT: f32 = 14.0;

/// How far a dimension line stands from what it measures.
const DIMENSION_OFFSET: f32 = 16.0;

pub fn draw<S: Surface>(solved: &Solved, scene: &Scene, view: &View, palette: &Palette, surface: &mut S) {
    // Hundreds of free spaces on top of each other would add up to a solid colour.
    let free_space = palette.free_space.with_opacity(if scene.is_crowded() { 0 } else { 11 });
    let mut drawing = Drawing { solved, view, palette, free_space, surface };
    let (visible, finest) = (view.visible(), f64::from(S::FINEST) / view.scale);
    let shows =
        |block: &&Block| block.area.meets(&visible) & (!block.role.is_overlay() | block.area.is_at_least(finest));
    let (mut labelled, mut on_top) = (Vec::new(), Vec::new());
    for block in scene.blocks.iter().filter(shows) {
        let rect = view.rect(&block.area);
        drawing.block(block, rect);
        if matches!(block.role, Role::Strip | Role::Current) {
            on_top.push((block.role, rect));
        }
        if scene.has_labels && rect.width() >= LINE_HEIGHT && rect.height() >= LINE_HEIGHT {
            labelled.push((block, rect));
        }
    }
    for (role, rect) in on_top {
        drawing.rim(role, rect);
    }
    for (block, rect) in labelled {
        drawing.label(block, rect);
    }
    drawing.guides(scene);
    for dimension in &scene.dimensions {
        drawing.dimension(dimension);
    }
}

struct Drawing<'a, S> {
    solved: &'a Solved,
    view: &'a View,
    palette: &'a Palette,
    free_space: Colour,
    surface: &'a mut S,
}

impl<S: Surface> Drawing<'_, S> {
    fn block(&mut self, block: &Block, rect: Rect) {
        let (palette, surface) = (self.palette, &mut *self.surface);
        match block.role {
            Role::Strip => surface.rect(rect, palette.floor, palette.floor),
            Role::Item => surface.rect(rect, palette.item(block.subject.item().unwrap_or(0)), palette.item_edge),
            Role::Current => surface.rect(rect, palette.current, palette.accent),
            Role::FreeSpace => surface.rect(rect, self.free_space, palette.free_space.with_opacity(130)),
            Role::Chosen => surface.outline(rect, Pen::dashed(palette.accent, 1.5)),
            Role::Refused => {
                surface.hatch(rect.within(self.view.frame), Pen::solid(palette.faint_ink.with_opacity(150), 1.0))
            }
            Role::Level => {
                surface.line([rect.left - 8.0, rect.top], [rect.right, rect.top], Pen::solid(palette.faint_ink, 1.0))
            }
        }
    }

    /// The lines that nothing may cover.
    fn rim(&mut self, role: Role, rect: Rect) {
        if role == Role::Current {
            return self.surface.outline(rect, Pen::solid(self.palette.accent, 2.0));
        }
        let pen = Pen::solid(self.palette.ink, 2.0);
        let (left, right, bottom) = (rect.left - 1.0, rect.right + 1.0, rect.bottom + 1.0);
        self.surface.line([left, rect.top], [left, bottom], pen);
        self.surface.line([right, rect.top], [right, bottom], pen);
        self.surface.line([left - 1.0, bottom], [right + 1.0, bottom], pen);
    }

    fn label(&mut self, block: &Block, rect: Rect) {
        let Some(label) = self.solved.label(block.subject) else {
            return;
        };
        if block.role == Role::Level {
            let style = Text::new(DETAIL_SIZE, self.palette.faint_ink, Align::End);
            return self.surface.text([rect.left - 8.0, rect.centre()[1]], &label.title, style);
        }
        // A block that is partly out of view keeps its label in the part that shows.
        let rect = rect.within(self.view.frame);
        let Some((lines, upward)) = self.arrange(&label, rect) else {
            return;
        };
        let [x, y] = rect.centre();
        for (index, &(text, size)) in lines.iter().enumerate() {
            let shift = (index as f32 - (lines.len() - 1) as f32 / 2.0) * LINE_HEIGHT;
            let at = if upward { [x + shift, y] } else { [x, y + shift] };
            self.surface.text(at, text, Text { upward, ..Text::new(size, self.palette.ink, Align::Middle) });
        }
    }

    /// The fullest form of a label that fits, and whether it must be turned for that.
    fn arrange<'a>(&self, label: &'a Label, rect: Rect) -> Option<(Vec<(&'a str, f32)>, bool)> {
        let (title, detail) = (label.title.as_str(), label.detail.as_str());
        let fits = |lines: &[(&str, f32)], upward: bool| {
            let (along, across) = if upward { (rect.height(), rect.width()) } else { (rect.width(), rect.height()) };
            across >= lines.len() as f32 * LINE_HEIGHT
                && lines
                    .iter()
                    .all(|&(text, size)| !text.is_empty() && self.surface.text_width(text, size) + 4.0 <= along)
        };
        let forms: [&[_]; 3] =
            [&[(title, LABEL_SIZE), (detail, DETAIL_SIZE)], &[(title, LABEL_SIZE)], &[(detail, DETAIL_SIZE)]];
        // Upright reads best, so it wins even at the cost of the detail.
        let attempts = [(0, false), (1, false), (0, true), (1, true), (2, false), (2, true)];
        attempts
            .into_iter()
            .find(|&(form, upward)| fits(forms[form], upward))
            .map(|(form, upward)| (forms[form].to_vec(), upward))
    }

    fn guides(&mut self, scene: &Scene) {
        let mut guides: Vec<_> = scene.guides.iter().collect();
        guides.sort_by(|a, b| a.y.total_cmp(&b.y));
        let mut last_text = f32::INFINITY;
        for guide in guides {
            let ([left, y], [right, _]) =
                (self.view.point([scene.bounds.left, guide.y]), self.view.point([scene.bounds.right, 0.0]));
            let pen = match guide.kind {
                GuideKind::Objective => Pen::solid(self.palette.ink, 1.0),
                GuideKind::Bound => Pen::dashed(self.palette.bound, 1.5),
                GuideKind::Guarantee => Pen::dashed(self.palette.guarantee, 1.5),
            };
            self.surface.line([left, y], [right + 8.0, y], pen);
            // Lines may coincide; their words step aside.
            last_text = y.min(last_text - LINE_HEIGHT);
            self.surface.text([right + 12.0, last_text], &guide.text, Text::new(LABEL_SIZE, pen.colour, Align::Start));
        }
    }

    fn dimension(&mut self, dimension: &Dimension) {
        let (rect, pen) = (self.view.rect(&dimension.of), Pen::solid(self.palette.faint_ink, 1.0));
        let y = rect.bottom + DIMENSION_OFFSET;
        self.surface.line([rect.left, y], [rect.right, y], pen);
        for x in [rect.left, rect.right] {
            self.surface.line([x, rect.bottom + 5.0], [x, y + 4.0], pen);
            self.surface.line([x - 3.0, y + 3.0], [x + 3.0, y - 3.0], Pen { width: 1.5, ..pen });
        }
        self.surface.text(
            [rect.centre()[0], y + 11.0],
            &dimension.text,
            Text::new(LABEL_SIZE, self.palette.ink, Align::Middle),
        );
    }
}
