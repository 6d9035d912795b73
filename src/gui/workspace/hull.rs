//! What the Hull workspace adds to the common page: the boxes that were tried, and the tree around
//! the current node.

use std::sync::Arc;

use egui::{Button, FontId, RichText, Stroke, Ui, vec2};
use egui_plot::{LineStyle, MarkerShape, Points};

use super::{Workspace, history};
use crate::drawing::Palette;
use crate::engine::{BranchEnd, Node};
use crate::gui::document::Document;
use crate::gui::theme::{self, colour};
use crate::gui::widgets::elements::{ANSWER_RADIUS, note};
use crate::gui::widgets::{plots, text_width};
use crate::job::Edit;
use crate::problems::Solved;
use crate::problems::hull::report::tried_boxes;
use crate::problems::hull::settings::WITHOUT_RULES;

/// How many of a node's elder siblings are shown.
const MOST_SIBLINGS: usize = 2;

/// How much further in each level of the tree starts, in points.
const INDENT: f32 = 3.0;
const NODE_HEIGHT: f32 = 17.0;
const NODE_FONT: FontId = FontId::proportional(11.0);
const CURRENT_NODE_OPACITY: u8 = 130;

/// The height that the plot of boxes leaves for the note below it, in points.
const NOTE_HEIGHT: f32 = 40.0;
const LEAST_PLOT_HEIGHT: f32 = 150.0;
const MOST_PLOT_HEIGHT: f32 = 300.0;

/// The curve of the items' area reaches at least this share of the hull's width to either side.
const CURVE_OVERHANG: f64 = 0.1;

/// More segments make that curve smoother, and cost more in every frame.
const CURVE_SEGMENTS: u32 = 60;

impl Workspace {
    pub(super) fn search_page(
        &mut self,
        ui: &mut Ui,
        solved: &Arc<Solved>,
        document: &mut Document,
    ) {
        let searches_a_tree = solved.solution.algorithm.has(WITHOUT_RULES.feature());
        if searches_a_tree {
            rule_switches(ui, document);
            self.search_tree(ui, solved);
            self.tree_section(ui, solved);
            self.convergence(ui, solved);
        } else {
            self.convergence(ui, solved);
            history::no_why_note(ui, solved, document);
            boxes_plot(ui, solved);
        }
    }

    fn tree_section(&mut self, ui: &mut Ui, solved: &Solved) {
        theme::heading(ui, "Around this node");
        let step = self.step();
        let nodes = nodes_until(solved, step);
        match nodes.last() {
            // The last node may lie far back, since only the start of a search is recorded.
            Some(current) if step <= current.step + 1 => {
                if let Some(clicked_step) = tree(ui, nodes, current) {
                    self.go_to_step(clicked_step, solved);
                }
            }
            _ => note(
                ui,
                "Press Home and then Right to walk the first 4,000 nodes. After those, only the \
                 improvements are kept.",
            ),
        }
    }
}

/// A check box for each cutting rule.
fn rule_switches(ui: &mut Ui, document: &mut Document) {
    let before = document.job().value(&WITHOUT_RULES).unwrap_or([true; _]);
    let mut rules = before;
    ui.horizontal_wrapped(|ui| {
        for (index, is_on) in rules.iter_mut().enumerate() {
            ui.checkbox(is_on, format!("Rule {}", index + 1));
        }
    });
    if rules != before {
        document.edit([Edit::value(&WITHOUT_RULES, &rules)]);
    }
}

/// The recorded nodes that the search has visited by that step.
fn nodes_until(solved: &Solved, step: usize) -> &[Node] {
    let nodes = solved.nodes();
    let visited = nodes.partition_point(|node| node.step <= step);
    &nodes[..visited]
}

/// For each depth, the node on the path to `current` and then its elder siblings, the latest first.
/// `nodes` are in the order of their visits, and end with `current`.
fn levels<'a>(nodes: &'a [Node], current: &Node) -> Vec<Vec<&'a Node>> {
    let mut levels = vec![Vec::new(); current.depth + 1];
    let mut depth = current.depth;
    for node in nodes.iter().rev() {
        // A deeper node belongs to a branch that the search has left.
        if node.depth <= depth {
            depth = node.depth;
            levels[depth].push(node);
        }
    }
    levels
}

/// How a node that is shown is related to the current one.
#[derive(Clone, Copy, PartialEq)]
enum Relation {
    Current,
    Ancestor,
    /// An elder sibling of the current node, or of an ancestor.
    OffPath,
}

/// The path to the current node, one level a line, with the siblings that came just before.
/// Returns the step that was clicked.
fn tree(ui: &mut Ui, nodes: &[Node], current: &Node) -> Option<usize> {
    let mut clicked = None;
    ui.scope(|ui| {
        let spacing = ui.spacing_mut();
        spacing.item_spacing = vec2(3.0, 2.0);
        spacing.interact_size.y = NODE_HEIGHT;
        spacing.button_padding.x = 3.0;
        for (depth, level) in levels(nodes, current).iter().enumerate() {
            let line = ui.horizontal(|ui| {
                ui.add_space(depth as f32 * INDENT);
                level_buttons(ui, level, current)
            });
            clicked = line.inner.or(clicked);
        }
    });
    clicked
}

/// Returns the step that was clicked.
fn level_buttons(ui: &mut Ui, level: &[&Node], current: &Node) -> Option<usize> {
    let (on_path, siblings) = level.split_first()?;
    let relation = if on_path.step == current.step {
        Relation::Current
    } else {
        Relation::Ancestor
    };
    let mut clicked = None;
    if node_button(ui, node_label(on_path), relation) {
        clicked = Some(on_path.step);
    }
    for sibling in siblings.iter().take(MOST_SIBLINGS) {
        // A sibling is shown only if all of its label fits.
        let label = node_label(sibling);
        let width = text_width(ui, &label, &NODE_FONT) + 2.0 * ui.spacing().button_padding.x;
        if width > ui.available_width() {
            break;
        }
        if node_button(ui, label, Relation::OffPath) {
            clicked = Some(sibling.step);
        }
    }
    clicked
}

fn node_label(node: &Node) -> String {
    match node.end {
        Some(BranchEnd::Cut { number, .. }) => format!("{} (rule {})", node.label, number + 1),
        Some(BranchEnd::Best) | None => node.label.clone(),
    }
}

/// Returns whether it was clicked.
fn node_button(ui: &mut Ui, label: String, relation: Relation) -> bool {
    let palette = theme::palette(ui);
    let (ink, edge) = match relation {
        Relation::Current | Relation::Ancestor => (palette.ink, theme::rule(ui)),
        Relation::OffPath => (palette.faint_ink, Stroke::NONE),
    };
    let opacity = match relation {
        Relation::Current => CURRENT_NODE_OPACITY,
        Relation::Ancestor | Relation::OffPath => 0,
    };
    let text = RichText::new(label).font(NODE_FONT).color(colour(ink));
    let button = Button::new(text)
        .small()
        .truncate()
        .fill(colour(palette.current.with_opacity(opacity)))
        .stroke(edge);
    ui.add(button).clicked()
}

/// The boxes in the plane of width and height. None below the curve can hold the items.
fn boxes_plot(ui: &mut Ui, solved: &Solved) {
    const NAME: &str = "Boxes tried, by width and height";
    let palette = theme::palette(ui);
    let size = &solved.solution.layout.containers[0].size;
    let hull = [size[0].to_f64(), size[1].to_f64()];

    plots::caption(ui, NAME, "dashed: the items' area");
    let height = (ui.available_height() - NOTE_HEIGHT).clamp(LEAST_PLOT_HEIGHT, MOST_PLOT_HEIGHT);
    plots::show(ui, NAME, height, true, |plot| {
        let curve = area_curve(solved, hull);
        let line = plots::line("The items' area", curve, colour(palette.bound));
        plot.line(line.style(LineStyle::dashed_dense()));
        for fits in [None, Some(false), Some(true)] {
            plot.points(box_markers(solved, fits, palette));
        }
        let answer = Points::new("The hull", hull)
            .color(colour(palette.accent))
            .radius(ANSWER_RADIUS);
        plot.points(answer);
    });
    note(
        ui,
        "Crosses are proven too small, blue ones hold the items, and grey ones were given up.",
    );
}

/// The sizes whose area is just that of the items, over all the widths that were tried.
fn area_curve(solved: &Solved, [hull_width, hull_height]: [f64; 2]) -> Vec<[f64; 2]> {
    let area = hull_width * hull_height * solved.solution.fill;
    if area.is_nan() || area <= 0.0 {
        return Vec::new();
    }
    let mut narrowest = hull_width * (1.0 - CURVE_OVERHANG);
    let mut widest = hull_width * (1.0 + CURVE_OVERHANG);
    for tried in tried_boxes(solved) {
        let [width, _] = tried.size;
        narrowest = narrowest.min(width);
        widest = widest.max(width);
    }
    // The widths grow by equal factors, which puts more points where the curve is steep.
    let point = |index| {
        let share = f64::from(index) / f64::from(CURVE_SEGMENTS);
        let width = narrowest * (widest / narrowest).powf(share);
        [width, area / width]
    };
    (0..=CURVE_SEGMENTS).map(point).collect()
}

/// The boxes with one outcome. `fits` says whether they hold the items, if that was settled.
fn box_markers(solved: &Solved, fits: Option<bool>, palette: &Palette) -> Points<'static> {
    let sizes: Vec<_> = tried_boxes(solved)
        .iter()
        .filter(|tried| tried.fits == fits)
        .map(|tried| tried.size)
        .collect();
    let (shape, tint) = match fits {
        None => (MarkerShape::Circle, palette.faint_ink.with_opacity(110)),
        Some(false) => (MarkerShape::Cross, palette.guarantee),
        Some(true) => (MarkerShape::Circle, palette.free_space),
    };
    let radius = if fits.is_some() { 2.6 } else { 1.5 };
    Points::new(format!("{fits:?}"), sizes)
        .shape(shape)
        .color(colour(tint))
        .radius(radius)
}
