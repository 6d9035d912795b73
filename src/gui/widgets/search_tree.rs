//! A search tree, with the end of each branch in the colour of its reason.
//!
//! Depth goes down, and time goes to the right: a node's first child stands below it, and each
//! later one in a new column.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use egui::accesskit::Role;
use egui::{
    Color32, Id, Painter, Pos2, Rect, RichText, ScrollArea, Sense, Stroke, Ui, Vec2, WidgetInfo,
    pos2, vec2,
};

use super::outlined_frame;
use crate::drawing::Palette;
use crate::engine::{BranchEnd, Node};
use crate::gui::theme::{self, colour};
use crate::model::words;

/// The tree scrolls rather than get higher than this, in points.
const MOST_HEIGHT: f32 = 190.0;

/// Columns and rows share the room, within these limits in points.
const COLUMN_WIDTHS: RangeInclusive<f32> = 6.0..=24.0;
const ROW_HEIGHTS: RangeInclusive<f32> = 6.0..=22.0;

const MARGIN: f32 = 8.0;
const END_SIZE: f32 = 5.0;
const LEGEND_DOT_SIZE: f32 = 8.0;
const INNER_NODE_RADIUS: f32 = 1.5;
const CURRENT_NODE_RADIUS: f32 = 5.0;

/// How near to a node the pointer must be, in points.
const REACH: f32 = 12.0;

/// The opacity of what the search has not come to yet.
const FUTURE_OPACITY: f32 = 0.35;

/// Where the nodes stand.
struct Tree<'a> {
    nodes: &'a [Node],
    columns: Vec<usize>,
    parents: Vec<Option<usize>>,
}

impl<'a> Tree<'a> {
    fn new(nodes: &'a [Node]) -> Self {
        let mut columns = Vec::with_capacity(nodes.len());
        let mut parents = Vec::with_capacity(nodes.len());
        let mut path: Vec<usize> = Vec::new();
        let mut column = 0;
        for (index, node) in nodes.iter().enumerate() {
            let is_first_child = index == 0 || node.depth > nodes[index - 1].depth;
            column += usize::from(!is_first_child);
            while path
                .pop_if(|last| nodes[*last].depth >= node.depth)
                .is_some()
            {}
            columns.push(column);
            parents.push(path.last().copied());
            path.push(index);
        }
        Self {
            nodes,
            columns,
            parents,
        }
    }

    /// The number of columns and of rows.
    fn extent(&self) -> Vec2 {
        let columns = self.columns.last().map_or(0, |last| last + 1);
        let rows = self.nodes.iter().map(|node| node.depth + 1).max();
        vec2(columns as f32, rows.unwrap_or(0) as f32)
    }
}

/// A tree on the screen.
struct Picture<'a> {
    tree: Tree<'a>,
    origin: Pos2,
    cell: Vec2,
    painter: Painter,
    palette: &'static Palette,
}

/// Shows nodes, of which there is at least one, as they stand at a step or at the end. Returns the
/// step of the node that was clicked.
pub fn show(ui: &mut Ui, nodes: &[Node], step: Option<usize>) -> Option<usize> {
    let visited = step.map(|step| nodes.partition_point(|node| node.step <= step));
    let area = ScrollArea::both()
        .id_salt("search tree")
        .auto_shrink([false, true])
        .min_scrolled_height(MOST_HEIGHT)
        .max_height(MOST_HEIGHT);
    let sheet = outlined_frame(ui, ui.visuals().extreme_bg_color);
    let clicked = sheet.show(ui, |ui| {
        area.show(ui, |ui| picture(ui, nodes, visited)).inner
    });
    let next_of_reason = legend(ui, nodes).and_then(|end| {
        let (earlier, later) = nodes.split_at(visited.unwrap_or(0));
        later
            .iter()
            .chain(earlier)
            .find(|node| node.end == Some(end))
    });
    clicked
        .inner
        .or(next_of_reason.map(|node| node.telling_step))
}

/// `visited` is the number of nodes that the search has come to, unless it is over.
fn picture(ui: &mut Ui, nodes: &[Node], visited: Option<usize>) -> Option<usize> {
    let tree = Tree::new(nodes);
    let extent = tree.extent();
    let room = vec2(ui.available_width(), MOST_HEIGHT) - Vec2::splat(3.0 * MARGIN);
    let within =
        |share: f32, limits: RangeInclusive<f32>| share.clamp(*limits.start(), *limits.end());
    let cell = vec2(
        within(room.x / extent.x, COLUMN_WIDTHS),
        within(room.y / extent.y, ROW_HEIGHTS),
    );
    let size = extent * cell + Vec2::splat(2.0 * MARGIN);
    let (rect, response) = ui.allocate_exact_size(size, Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Role::Tree, true, "The nodes of the search"));

    let picture = Picture {
        tree,
        origin: rect.min + Vec2::splat(MARGIN),
        cell,
        painter: ui.painter().clone(),
        palette: theme::palette(ui),
    };
    picture.paint(visited.unwrap_or(nodes.len()));
    if let Some(current) = visited.and_then(|visited| visited.checked_sub(1)) {
        picture.paint_path(current);
        follow(ui, current, picture.centre(current));
    }

    let pointer = response.interact_pointer_pos().or(response.hover_pos())?;
    let node = &nodes[picture.node_near(pointer)?];
    let response = response.on_hover_text_at_pointer(match node.end {
        Some(end) => format!("{}\n{}", node.label, words::capitalised(end.words())),
        None => node.label.clone(),
    });
    response.clicked().then_some(node.telling_step)
}

/// Scrolls to the current node when that is a new one, and else leaves the scrolling to the user.
fn follow(ui: &Ui, current: usize, centre: Pos2) {
    let id = Id::unique("followed node");
    if ui.data(|data| data.get_temp(id)) != Some(current) {
        ui.data_mut(|data| data.insert_temp(id, current));
        let around = Rect::from_center_size(centre, Vec2::splat(4.0 * MARGIN));
        ui.scroll_to_rect_animation(around, None, egui::style::ScrollAnimation::none());
    }
}

impl Picture<'_> {
    fn centre(&self, index: usize) -> Pos2 {
        let column = self.tree.columns[index] as f32;
        let row = self.tree.nodes[index].depth as f32;
        self.origin + vec2(column, row) * self.cell
    }

    /// The way from a node's parent: along the parent's row, and then down.
    fn edge(&self, index: usize) -> Option<Vec<Pos2>> {
        let from = self.centre(self.tree.parents[index]?);
        let to = self.centre(index);
        Some(vec![from, pos2(to.x, from.y), to])
    }

    fn paint(&self, visited: usize) {
        let in_view = self.painter.clip_rect().expand(END_SIZE);
        let faded = |index: usize, ink: Color32| {
            if index < visited {
                ink
            } else {
                ink.gamma_multiply(FUTURE_OPACITY)
            }
        };
        // Later edges run along earlier ones, and so are painted first.
        for index in (0..self.tree.nodes.len()).rev() {
            if let Some(edge) = self.edge(index)
                && Rect::from_points(&edge).intersects(in_view)
            {
                let ink = faded(index, colour(self.palette.faint_ink));
                self.paint_edge(&edge, Stroke::new(1.0, ink));
            }
        }
        for (index, node) in self.tree.nodes.iter().enumerate() {
            let centre = self.centre(index);
            if !in_view.contains(centre) {
                continue;
            }
            match node.end {
                Some(end) => {
                    let mark = Rect::from_center_size(centre, Vec2::splat(END_SIZE));
                    self.painter
                        .rect_filled(mark, 1, faded(index, end_colour(end, self.palette)));
                }
                None => {
                    let ink = faded(index, colour(self.palette.faint_ink));
                    self.painter.circle_filled(centre, INNER_NODE_RADIUS, ink);
                }
            }
        }
    }

    fn paint_edge(&self, edge: &[Pos2], stroke: Stroke) {
        for part in edge.windows(2).filter(|part| part[0] != part[1]) {
            self.painter.line_segment([part[0], part[1]], stroke);
        }
    }

    fn paint_path(&self, current: usize) {
        let stroke = Stroke::new(2.0, colour(self.palette.accent));
        let path = std::iter::successors(Some(current), |&index| self.tree.parents[index]);
        for edge in path.filter_map(|index| self.edge(index)) {
            self.paint_edge(&edge, stroke);
        }
        self.painter
            .circle_stroke(self.centre(current), CURRENT_NODE_RADIUS, stroke);
    }

    fn node_near(&self, pointer: Pos2) -> Option<usize> {
        let distance = |index: usize| self.centre(index).distance(pointer);
        let near = (0..self.tree.nodes.len()).filter(|&index| distance(index) <= REACH);
        near.min_by(|&one, &other| distance(one).total_cmp(&distance(other)))
    }
}

fn end_colour(end: BranchEnd, palette: &Palette) -> Color32 {
    colour(match end {
        BranchEnd::Cut { number, .. } => palette.reason(number.into()),
        BranchEnd::Best => palette.bound,
    })
}

/// Each reason with its colour, and the number of branches that it ends. Returns the one that was
/// clicked.
fn legend(ui: &mut Ui, nodes: &[Node]) -> Option<BranchEnd> {
    let mut clicked = None;
    let mut counts = BTreeMap::new();
    for end in nodes.iter().filter_map(|node| node.end) {
        *counts.entry(end).or_insert(0_u64) += 1;
    }
    let palette = theme::palette(ui);
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing = vec2(5.0, 0.0);
        ui.spacing_mut().interact_size.y = 0.0;
        for (end, count) in counts {
            ui.horizontal(|ui| {
                let (dot, _) = ui.allocate_exact_size(vec2(LEGEND_DOT_SIZE, 14.0), Sense::hover());
                let dot = Rect::from_center_size(dot.center(), Vec2::splat(LEGEND_DOT_SIZE));
                ui.painter().rect_filled(dot, 1, end_colour(end, palette));
                let text = format!("{} ({})", end.words(), words::grouped(count));
                if ui.link(RichText::new(text).small()).clicked() {
                    clicked = Some(end);
                }
            });
        }
    });
    clicked
}
