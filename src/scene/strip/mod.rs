//! Strips, side by side.

pub mod report;

use super::shapes::{Dimension, Guide, GuideKind, Side};
use super::{Area, Moment, Role, Scene, Solved, Subject};
use crate::model::{Length, Strip};

/// The space between two strips, as a share of their width.
const SPACING: f64 = 0.12;

/// How far the walls rise above the layout, as a share of its height, so that the open top shows.
const HEADROOM: f64 = 0.06;

pub fn compose(scene: &mut Scene, solved: &Solved, task: &Strip, moment @ Moment { step, layers, .. }: Moment) {
    let (solution, width) = (&solved.solution, task.width.to_f64());
    let origin = |strip: usize| [strip as f64 * width * (1.0 + SPACING), 0.0];
    let guarantee = solved.guarantee().filter(|_| layers.guarantee);
    let highest = solution.objective.to_f64().max(guarantee.as_ref().map_or(0.0, |&(ceiling, _)| ceiling));
    let top = if highest > 0.0 { highest * (1.0 + HEADROOM) } else { width };

    let right = origin(task.count as usize - 1)[0] + width;
    scene.bounds = Area { left: 0.0, bottom: 0.0, right, top };
    for strip in 0..task.count as usize {
        scene.add(Area::new(origin(strip), [width, top]), Role::Strip, Subject::Nothing);
    }
    let mut height = Length::ZERO;
    solved.each_placement(step, |placement, role, subject| {
        height = height.max(placement.cuboid.end(1));
        scene.add(Area::of(&placement.cuboid, origin(placement.container)), role, subject);
    });
    solved.each_mark(moment, |mark, role, subject| {
        let area = Area::of(&mark.cuboid, origin(mark.container));
        scene.add(Area { top: area.top.min(top), bottom: area.bottom.min(top), ..area }, role, subject);
    });

    let first_strip = Area::new(origin(0), [width, top]);
    solved.each_wrong(step, |strip, cuboid| scene.add(Area::of(cuboid, origin(strip)), Role::Wrong, Subject::Nothing));
    scene.dimensions.push(Dimension {
        of: first_strip,
        side: Side::Below,
        tier: 0,
        text: format!("{} {}", task.width, solved.problem.unit),
    });
    if layers.bound {
        let text = format!("bound {}", solution.bound);
        scene.guides.push(Guide { y: solution.bound.to_f64(), kind: GuideKind::Bound, text });
    }
    scene.guides.push(Guide { y: height.to_f64(), kind: GuideKind::Objective, text: format!("height {height}") });
    scene.guides.extend(guarantee.map(|(y, text)| Guide { y, kind: GuideKind::Guarantee, text }));

    let final_height = format!("height {}", solution.objective);
    let texts = scene.guides.iter().filter(|guide| guide.kind != GuideKind::Objective).map(|guide| &guide.text);
    let longest = texts.chain([&final_height]).map(|text| text.chars().count()).max().unwrap_or(0);
    scene.padding = [36.0, 44.0, 28.0 + 7.0 * longest as f32, 16.0];
}
