//! The best coverage of the ducts near this one, on which a click goes there.

use std::sync::Arc;
use std::time::{Duration, Instant};

use egui::{Color32, CursorIcon, Mesh, Rect, Response, Shape, Stroke, StrokeKind, Ui};
use egui_plot::{PlotBounds, PlotPoint, PlotTransform, Points};

use crate::drawing::Palette;
use crate::engine::Control;
use crate::gui::background::{Poll, Stoppable};
use crate::gui::theme::{self, colour};
use crate::gui::widgets::elements::{ANSWER_RADIUS, note};
use crate::gui::widgets::plots;
use crate::model::{Length, Unit, words};
use crate::problems::filters::algorithms::Demand;
use crate::problems::filters::bank::{AreaNeeded, Fitness, Nearby, Survey};
use crate::problems::filters::task::Duct;
use crate::problems::{Problem, Solved};

const NAME: &str = "Best coverage by width and height";

/// How long the ducts in doubt are solved for. A longer time settles more of the map, and keeps a
/// core busy. Those that are left stay in doubt, and are not green.
const TIME_FOR_DOUBTS: Duration = Duration::from_secs(10);

/// How many solved ducts are handed to the window at once. Each batch costs a repaint.
const BATCH: usize = 100;

// How far a cell's colour goes from the paper's towards its ink, as a share of 1.
const FAINTEST_GREEN: f32 = 0.3;
const PALE_RED: f32 = 0.16;
const STRONG_RED: f32 = 0.45;
const PALEST_GREY: f32 = 0.12;
const DARKEST_GREY: f32 = 0.32;

/// The fitness of each duct of a survey. Those in doubt are solved in the background, so that the
/// bank does not wait for them.
#[derive(Default)]
pub struct Map {
    /// The solution that the survey came with.
    solved: Option<Arc<Solved>>,
    /// In the order of the survey's map.
    pub fitness: Vec<Fitness>,
    solving: Option<Stoppable<Vec<Finding>>>,
}

/// A duct whose fitness only solving can tell.
struct Doubt {
    /// Its place in the survey's map.
    index: usize,
    size: [Length; 2],
}

/// What solving told of a [`Doubt`].
struct Finding {
    index: usize,
    fitness: Fitness,
}

impl Map {
    fn start(context: &egui::Context, solved: &Arc<Solved>, survey: &Survey, duct: &Duct) -> Self {
        let needed = AreaNeeded::of(&solved.problem, duct);
        let mut map = Self {
            solved: Some(solved.clone()),
            ..Self::default()
        };
        let mut doubts = Vec::new();
        for (index, nearby) in survey.map.iter().enumerate() {
            let fitness = needed.fitness(nearby);
            map.fitness.push(fitness);
            if fitness == Fitness::InDoubt {
                let size = nearby.size;
                doubts.push(Doubt { index, size });
            }
        }
        if !doubts.is_empty() {
            let problem = solved.problem.clone();
            let duct = duct.clone();
            map.solving = Some(Stoppable::start(context, move |control, report| {
                solve_doubts(&problem, &duct, &doubts, &control, report);
            }));
        }
        map
    }

    pub fn is_settled(&self) -> bool {
        self.solving.is_none()
    }

    /// Takes up the ducts that have been solved since the last frame.
    pub fn update(&mut self) {
        while let Some(solving) = &self.solving {
            match solving.task.poll() {
                Poll::Waiting => return,
                Poll::Ended => self.solving = None,
                Poll::Ready(findings) => {
                    for finding in findings {
                        self.fitness[finding.index] = finding.fitness;
                    }
                }
            }
        }
    }

    /// Returns the size of the duct that was clicked.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        solved: &Arc<Solved>,
        duct: &Duct,
        height: f32,
    ) -> Option<[Length; 2]> {
        let Some(survey) = Survey::of(solved) else {
            let excuse = "This catalogue has too many combinations for a map of nearby ducts.";
            note(ui, excuse);
            return None;
        };
        if !self.belongs_to(solved) {
            *self = Self::start(ui.ctx(), solved, survey, duct);
        }
        plots::caption(ui, NAME, "click a duct");
        let clicked = self.plot(ui, survey, duct, solved.problem.unit, height);
        note(ui, legend(duct));
        clicked
    }

    fn belongs_to(&self, solved: &Arc<Solved>) -> bool {
        let own = self.solved.as_ref();
        own.is_some_and(|own| Arc::ptr_eq(own, solved))
    }

    fn plot(
        &self,
        ui: &mut Ui,
        survey: &Survey,
        duct: &Duct,
        unit: Unit,
        height: f32,
    ) -> Option<[Length; 2]> {
        let palette = theme::palette(ui);
        let grid = Grid::show(ui, survey, height)?;
        let painter = ui.painter_at(grid.transform.frame().shrink(1.0));
        let ducts = || survey.map.iter().zip(&self.fitness);

        let shading = Shading::new(palette, survey, duct);
        let mut mesh = Mesh::default();
        for (nearby, &fitness) in ducts() {
            mesh.add_colored_rect(grid.cell(nearby.size), shading.tint(nearby, fitness));
        }
        painter.add(Shape::mesh(mesh));

        let here = grid.cell(duct.size).center();
        let halo = Stroke::new(1.5, colour(palette.paper));
        painter.circle(here, ANSWER_RADIUS, colour(palette.accent), halo);

        let pointer = grid.response.hover_pos()?;
        let (hovered, &fitness) =
            ducts().find(|(nearby, _)| grid.cell(nearby.size).contains(pointer))?;
        let outline = Stroke::new(1.0, colour(palette.ink));
        painter.rect_stroke(grid.cell(hovered.size), 0, outline, StrokeKind::Outside);
        let response = grid
            .response
            .on_hover_cursor(CursorIcon::PointingHand)
            .on_hover_text_at_pointer(summary(hovered, fitness, unit));
        response.clicked().then_some(hovered.size)
    }
}

/// The coverage that is asked for, as a share of 1.
fn demanded_share(duct: &Duct) -> f64 {
    duct.coverage.to_f64() / 100.0
}

/// Solves the ducts in batches, until it is told to stop or its time is up.
fn solve_doubts(
    problem: &Problem,
    duct: &Duct,
    doubts: &[Doubt],
    control: &Control,
    report: &dyn Fn(Vec<Finding>),
) {
    let started = Instant::now();
    let may_go_on = || !control.is_stopped() && started.elapsed() < TIME_FOR_DOUBTS;
    let solve = |doubt: &Doubt| Finding {
        index: doubt.index,
        fitness: Fitness::by_solving(problem, duct, doubt.size, control),
    };
    for batch in doubts.chunks(BATCH) {
        if !may_go_on() {
            return;
        }
        let in_time = batch.iter().take_while(|_| may_go_on());
        report(in_time.map(solve).collect());
    }
}

fn legend(duct: &Duct) -> &'static str {
    if duct.airflow.is_some() {
        "Green: will do. Pale red: air too fast. Red: overloaded. Grey: covers too little. Blank: \
         unchecked."
    } else {
        "Green: the bank covers enough."
    }
}

fn summary(nearby: &Nearby, fitness: Fitness, unit: Unit) -> String {
    let size = unit.shown_size(&nearby.size);
    let coverage = words::percent(nearby.coverage);
    let remark = match fitness {
        Fitness::Fit => "will do",
        Fitness::Fails(demand) => demand.failure(),
        Fitness::InDoubt => "not checked against the air",
    };
    format!("{size}: up to {coverage}; {remark}")
}

/// An empty plot, over which a cell is painted for each duct.
struct Grid {
    transform: PlotTransform,
    response: Response,
    /// From a duct's size to the edge of its cell, in the job's unit.
    half_step: f64,
}

impl Grid {
    /// `None` if the survey has no ducts.
    fn show(ui: &mut Ui, survey: &Survey, height: f32) -> Option<Self> {
        let smallest = survey.map.first()?.size.map(Length::to_f64);
        let largest = survey.map.last()?.size.map(Length::to_f64);
        let half_step = survey.step.to_f64() / 2.0;
        let grid = plots::show(ui, NAME, height, true, |plot| {
            let corners = Points::new("Corners", vec![smallest, largest]);
            plot.points(corners.color(Color32::TRANSPARENT));
            plot.set_plot_bounds(PlotBounds::from_min_max(
                smallest.map(|side| side - half_step),
                largest.map(|side| side + half_step),
            ));
            Self {
                transform: *plot.transform(),
                response: plot.response().clone(),
                half_step,
            }
        });
        Some(grid)
    }

    /// Where the duct of that size is on the screen.
    fn cell(&self, size: [Length; 2]) -> Rect {
        let [width, height] = size.map(Length::to_f64);
        let corner = |shift: f64| {
            let point = PlotPoint::new(width + shift, height + shift);
            self.transform.position_from_point(&point)
        };
        Rect::from_two_pos(corner(-self.half_step), corner(self.half_step))
    }
}

/// Colours the cells. Those that cover enough and those that do not have a ramp each, so that the
/// edge between them shows in any range of values.
struct Shading {
    palette: &'static Palette,
    /// The coverage that is asked for, as a share of 1.
    demand: f64,
    /// The least coverage on the map.
    worst: f64,
}

impl Shading {
    fn new(palette: &'static Palette, survey: &Survey, duct: &Duct) -> Self {
        let coverages = survey.map.iter().map(|nearby| nearby.coverage);
        Self {
            palette,
            demand: demanded_share(duct),
            worst: coverages.fold(1.0, f64::min),
        }
    }

    fn tint(&self, nearby: &Nearby, fitness: Fitness) -> Color32 {
        let palette = self.palette;
        let shade = |ink, strength| colour(palette.paper).lerp_to_gamma(colour(ink), strength);
        match fitness {
            Fitness::Fit => {
                let surplus = ramp(nearby.coverage, self.demand.max(self.worst), 1.0);
                let strength = FAINTEST_GREEN + (1.0 - FAINTEST_GREEN) * surplus;
                shade(palette.bound, strength)
            }
            Fitness::Fails(Demand::Velocity) => shade(palette.wrong, PALE_RED),
            Fitness::Fails(Demand::Load) => shade(palette.wrong, STRONG_RED),
            Fitness::InDoubt => colour(palette.paper),
            Fitness::Fails(Demand::Coverage) => {
                let nearness = ramp(nearby.coverage, self.worst, self.demand);
                let strength = PALEST_GREY + (DARKEST_GREY - PALEST_GREY) * nearness;
                shade(palette.faint_ink, strength)
            }
        }
    }
}

/// How far a value is on the way between two others, from 0 to 1.
fn ramp(value: f64, from: f64, to: f64) -> f32 {
    if to > from {
        ((value - from) / (to - from)).clamp(0.0, 1.0) as f32
    } else {
        1.0
    }
}
