//! The JSON result: ours out, anybody's in.

use std::fmt::Display;
use std::io::{self, Write};

use bigdecimal::{BigDecimal, RoundingMode, ToPrimitive};
use serde::Deserialize;
use serde_json::value::RawValue;

use crate::model::{Container, Coordinates, Cuboid, Layout, Length, ParseLengthError, Placement, Task, limits, words};
use crate::scene::Solved;
use crate::solve::Bank;
use crate::study::bank::{Airflow, frame, plates};

/// Written by hand, because a JSON library's numbers are floats and ours are exact.
pub fn write(solved: &Solved, out: &mut dyn Write) -> io::Result<()> {
    let Solved { problem, solution, .. } = solved;
    writeln!(out, "{{\n  \"problem\": \"{}\", \"algorithm\": \"{}\",", problem.kind().id(), solution.algorithm.id())?;
    write!(out, "  \"objective\": {}, \"bound\": {}, ", solution.objective, solution.bound)?;
    writeln!(out, "\"optimal\": {}, \"seconds\": {:.6},", solution.is_optimal(), solution.elapsed.as_secs_f64())?;
    write!(out, "  \"unit\": \"{}\", \"gap\": {}, \"margin\": {}", problem.unit, problem.gap, problem.margin)?;

    list(out, "containers", &solution.layout.containers, |out, container| {
        write!(out, "\"size\": {}", array(&container.size))?;
        container.stock.map_or(Ok(()), |row| write!(out, ", \"stock\": {row}"))
    })?;
    list(out, "placements", &solution.layout.placements, |out, Placement { item, container, cuboid }| {
        write!(out, "\"item\": {item}, \"container\": {container}, ")?;
        write!(out, "\"position\": {}, \"size\": {}", array(&cuboid.position), array(&cuboid.size))?;
        text_field(out, "name", &problem.items[*item].name)
    })?;
    list(out, "unplaced", &solution.layout.unplaced, |out, left| {
        write!(out, "\"item\": {}, \"count\": {}", left.item, left.count)?;
        text_field(out, "reason", &left.reason.to_string())
    })?;
    if let Some(effort) = solution.effort {
        write!(out, ",\n  \"finished\": {}, \"nodes\": {}", effort.finished, effort.nodes)?;
    }
    if matches!(problem.task, Task::Cut(_)) {
        list(out, "patterns", solved.batches(), |out, batch| {
            write!(out, "\"container\": {}, \"bars\": {}, \"cuts\": {}, ", batch.container, batch.bars, batch.cuts)?;
            write!(out, "\"rest\": {}, \"offcut\": {}", batch.rest.length, batch.rest.is_offcut)?;
            text_field(out, "material", batch.material(problem, &solution.layout))
        })?;
    }
    if let Some(bank) = &solution.bank {
        write_bank(solved, bank, out)?;
    }
    writeln!(out, "\n}}")
}

fn write_bank(solved: &Solved, bank: &Bank, out: &mut dyn Write) -> io::Result<()> {
    let (Solved { problem, solution, survey, .. }, Task::Filters(duct)) = (solved, &solved.problem.task) else {
        return Ok(());
    };
    write!(
        out,
        ",\n  \"coverage\": {}, \"meets_demand\": {}, \"proven\": {},",
        bank.coverage, bank.meets_demand, bank.is_proven
    )?;
    write!(out, "\n  \"columns\": {}, \"rows\": {}", array(&bank.columns), array(&bank.rows))?;
    if let Some(airflow) = Airflow::through(problem, duct, &solution.layout) {
        let figures = serde_json::json!({
            "face_area": airflow.face_area,
            "face_velocity": airflow.face_velocity,
            "filter_velocity": airflow.filter_velocity,
            "too_fast": airflow.is_too_fast,
            "rated": airflow.rated,
            "load": airflow.load,
            "pressure_drop": airflow.pressure_drop,
        });
        write!(out, ",\n  \"airflow\": {figures}")?;
    }
    let place = |out: &mut dyn Write, part: &Cuboid| {
        write!(out, "\"position\": {}, \"size\": {}", array(&part.position), array(&part.size))
    };
    list(out, "plates", &plates(problem, duct, &solution.layout), place)?;
    list(out, "frame", &frame(problem, duct, &solution.layout), |out, member| {
        write!(out, "\"name\": \"{}\", \"length\": {}", member.name, member.length)
    })?;
    list(out, "nearest_ducts", survey.as_ref().map_or(&[], |survey| &survey.nearest), |out, other| {
        write!(out, "\"size\": {}, \"coverage\": {}", array(&other.size), other.coverage * 100.0)
    })?;
    list(out, "front", &bank.front, |out, point| {
        write!(out, "\"objective\": {}, \"coverage\": {}, ", point.objective, point.coverage)?;
        write!(out, "\"columns\": {}, \"rows\": {}", array(&point.columns), array(&point.rows))
    })
}

/// A further field that holds objects, one a line.
fn list<T>(
    out: &mut dyn Write,
    key: &str,
    values: &[T],
    fields: impl Fn(&mut dyn Write, &T) -> io::Result<()>,
) -> io::Result<()> {
    write!(out, ",\n  \"{key}\": [")?;
    for (index, value) in values.iter().enumerate() {
        write!(out, "{}\n    {{", if index == 0 { "" } else { "," })?;
        fields(out, value)?;
        write!(out, "}}")?;
    }
    write!(out, "{}]", if values.is_empty() { "" } else { "\n  " })
}

fn text_field(out: &mut dyn Write, key: &str, text: &str) -> io::Result<()> {
    if text.is_empty() { Ok(()) } else { write!(out, ", \"{key}\": {}", serde_json::Value::from(text)) }
}

fn array(lengths: &[Length]) -> impl Display {
    std::fmt::from_fn(move |formatter| formatter.debug_list().entries(lengths).finish())
}

/// A result from any program.
#[derive(Debug)]
pub struct Foreign {
    pub layout: Layout,
    pub gap: Length,
    pub margin: Length,
    /// What the result says of itself that its own layout contradicts.
    pub false_claims: Vec<String>,
}

#[derive(Deserialize)]
struct RawResult<'a> {
    #[serde(borrow)]
    containers: Vec<RawContainer<'a>>,
    placements: Vec<RawPlacement<'a>>,
    gap: Option<&'a RawValue>,
    margin: Option<&'a RawValue>,
    problem: Option<String>,
    objective: Option<&'a RawValue>,
    bound: Option<&'a RawValue>,
    optimal: Option<bool>,
}

#[derive(Deserialize)]
struct RawContainer<'a> {
    #[serde(borrow)]
    size: Vec<&'a RawValue>,
}

#[derive(Deserialize)]
struct RawPlacement<'a> {
    item: Option<usize>,
    container: usize,
    #[serde(borrow)]
    position: Vec<&'a RawValue>,
    size: Vec<&'a RawValue>,
}

impl Foreign {
    pub fn parse(text: &str) -> Result<Self, String> {
        let raw: RawResult =
            serde_json::from_str(text).map_err(|error| format!("this is not a result in JSON: {error}"))?;
        let mut layout = Layout::default();
        for (index, container) in raw.containers.iter().enumerate() {
            layout.containers.push(Container::new(
                coordinates(&container.size).map_err(|cause| format!("container {index}: {cause}"))?,
            ));
        }
        for (index, placement) in raw.placements.iter().enumerate() {
            let cuboid = cuboid(placement).map_err(|cause| format!("placement {index}: {cause}"))?;
            layout.placements.push(Placement::new(placement.item.unwrap_or(index), placement.container, cuboid));
        }
        let spacing =
            |name: &str, value: Option<&RawValue>| match value.map_or(Ok(Length::ZERO), |value| rounded(&[value])) {
                Ok(length) if (Length::ZERO..=Length::LIMIT).contains(&length) => Ok(length),
                Ok(length) => Err(format!("{name}: {length} is negative or over the limit")),
                Err(cause) => Err(format!("{name}: {cause}")),
            };
        let (gap, margin) = (spacing("gap", raw.gap)?, spacing("margin", raw.margin)?);
        Ok(Self { false_claims: raw.false_claims(&layout), layout, gap, margin })
    }
}

impl RawResult<'_> {
    fn false_claims(&self, layout: &Layout) -> Vec<String> {
        let mut claims = Vec::new();
        let number = |value: Option<&RawValue>| rounded(&[value?]).ok();
        let is_flat = layout
            .placements
            .iter()
            .all(|placement| placement.cuboid.position.len() == 2 && placement.cuboid.size.len() == 2);
        if let (Some("strip"), Some(objective), true) = (self.problem.as_deref(), number(self.objective), is_flat)
            && objective != layout.reach(1)
        {
            claims.push(format!("the objective is {objective}, but the highest top is at {}", layout.reach(1)));
        }
        if let (Some(optimal), Some(objective), Some(bound)) =
            (self.optimal, number(self.objective), number(self.bound))
            && optimal != (objective == bound)
        {
            claims.push(format!("optimal is {optimal}, but the objective is {objective} and the bound {bound}"));
        }
        claims
    }
}

fn coordinates(values: &[&RawValue]) -> Result<Coordinates, String> {
    if values.len() > limits::DIMENSIONS {
        return Err(format!("{} axes are over the limit of {}", values.len(), limits::DIMENSIONS));
    }
    values.iter().map(|&value| rounded(&[value])).collect()
}

/// Both ends of a side are rounded, not its length, so that boxes which touch in floats still just touch.
fn cuboid(placement: &RawPlacement) -> Result<Cuboid, String> {
    let (position, mut size) = (coordinates(&placement.position)?, coordinates(&placement.size)?);
    for (axis, (start, side)) in placement.position.iter().zip(&placement.size).enumerate() {
        size[axis] = rounded(&[start, side])? - position[axis];
    }
    Ok(Cuboid { position, size })
}

/// The sum of some JSON numbers, to the nearest millionth.
fn rounded(values: &[&RawValue]) -> Result<Length, String> {
    let most = Length::ONE * limits::TOTAL_LENGTH;
    let (mut sum, mut is_exact) = (Length::ZERO, true);
    for value in values {
        match Length::parse_up_to(value.get(), most + Length::LIMIT * 2) {
            Ok(length) => sum += length,
            Err(ParseLengthError::TooFine) => is_exact = false,
            Err(ParseLengthError::TooLarge) => {
                return Err(format!("{} is over the limit of {most}", words::quoted(value.get())));
            }
            Err(error) => return Err(format!("{} {error}", words::shortened(value.get(), 40))),
        }
    }
    if is_exact {
        return Ok(sum);
    }
    let sum: BigDecimal = values.iter().filter_map(|value| value.get().parse::<BigDecimal>().ok()).sum();
    let millionths = (sum * Length::ONE.millionths()).with_scale_round(0, RoundingMode::HalfUp);
    Ok(Length::from_millionths(millionths.to_i64().unwrap_or_default()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::verify_geometry;

    #[test]
    fn boxes_that_touch_in_floats_do_not_overlap() {
        let side = 2.0_f64 / 3.0;
        let placements = (0..3)
            .map(|index| format!(r#"{{"container": 0, "position": [{}], "size": [{side}]}}"#, f64::from(index) * side));
        let text = format!(
            r#"{{"containers": [{{"size": [2]}}], "placements": [{}]}}"#,
            placements.collect::<Vec<_>>().join(",")
        );
        let layout = Foreign::parse(&text).unwrap().layout;
        assert_eq!(layout.placements.len(), 3);
        assert_eq!(verify_geometry(&layout, Length::ZERO, Length::ZERO), []);
    }
}
