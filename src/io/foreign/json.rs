//! Anybody's result in JSON.

use bigdecimal::{BigDecimal, RoundingMode, ToPrimitive};
use serde::Deserialize;
use serde_json::value::RawValue;

use super::Foreign;
use crate::model::{Container, Coordinates, Cuboid, Layout, Length, ParseLengthError, Placement, limits, words};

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
    name: Option<String>,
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
        let names = raw.placements.iter().map(|placement| placement.name.clone().unwrap_or_default()).collect();
        if raw.problem.as_deref() == Some("vector") {
            return Err("a vector result has loads and no geometry; the command that solves it also checks it".into());
        }
        Ok(Self { false_claims: raw.false_claims(&layout), problem: raw.problem, names, layout, gap, margin })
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
