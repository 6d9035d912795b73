//! The line that a program reads, and the lines that it prints.

use std::fmt::Write;

use serde::Deserialize;

use crate::job::values::turning_text;
use crate::model::{
    Container, Coordinates, Cuboid, Item, Length, Placement, Turning, limits, words,
};
use crate::problems::Problem;
use crate::problems::shared::definition::EqualContainers;
use crate::problems::shared::json;

/// The most characters of the parser's own message that are passed on.
const LONGEST_CAUSE: usize = 120;

/// What one run of the program is asked.
pub struct Question<'a> {
    problem: &'a Problem,
    /// There is at least one, and the first is the usual one.
    kinds: Vec<EqualContainers>,
    /// For each row, the copies that this run is to place.
    counts: Vec<u32>,
    /// Their sum.
    pub copies: usize,
}

/// One line of a program's output.
#[derive(Debug)]
pub struct Step {
    pub placement: Option<Placement>,
    /// The kind of container that it has chosen for that placement.
    pub container: Option<Container>,
    pub sentence: Option<String>,
    pub marks: Vec<StepMark>,
}

/// A box that a program draws during one step.
#[derive(Debug)]
pub struct StepMark {
    pub container: usize,
    pub cuboid: Cuboid,
}

/// A line as it is printed. Fields that we do not know are left for later releases.
#[derive(Deserialize)]
struct PrintedStep {
    item: Option<f64>,
    stock: Option<f64>,
    container: Option<f64>,
    position: Option<Vec<f64>>,
    size: Option<Vec<f64>>,
    say: Option<String>,
    marks: Option<Vec<PrintedMark>>,
}

#[derive(Deserialize)]
struct PrintedMark {
    container: Option<f64>,
    position: Vec<f64>,
    size: Vec<f64>,
}

impl<'a> Question<'a> {
    pub fn new(problem: &'a Problem, kinds: Vec<EqualContainers>, counts: Vec<u32>) -> Self {
        Self {
            problem,
            kinds,
            copies: counts.iter().map(|&count| count as usize).sum(),
            counts,
        }
    }

    /// The containers that a program gets unless it chooses others.
    pub fn usual(&self) -> &EqualContainers {
        &self.kinds[0]
    }

    /// The line for the program's standard input.
    pub fn line(&self) -> String {
        let problem = self.problem;
        let size = &self.usual().size;
        let sides = if problem.task.interface().has_open_top() {
            &size[..1]
        } else {
            size
        };
        let mut line = format!(
            "{{\"problem\": \"{}\", \"container\": {}, \"gap\": {}, \"margin\": {}",
            problem.kind().id(),
            json::array(sides),
            problem.gap,
            problem.margin,
        );
        // Writing to a `String` cannot fail.
        if let Some(most) = self.usual().most {
            let _ = write!(line, ", \"most_containers\": {most}");
        }
        if self.kinds.len() > 1 {
            let kinds: Vec<_> = self.kinds.iter().map(kind).collect();
            let _ = write!(line, ", \"stock\": [{}]", kinds.join(", "));
        }
        let items = problem.items.iter().zip(&self.counts);
        let items: Vec<_> = items.map(|(item, &count)| self.item(item, count)).collect();
        let _ = writeln!(line, ", \"items\": [{}]}}", items.join(", "));
        line
    }

    fn item(&self, item: &Item, count: u32) -> String {
        let size = json::array(&item.size);
        let turning = match self.problem.input().turning(item) {
            Turning::No => "false".to_owned(),
            Turning::Yes => "true".to_owned(),
            // A program that reads only `rotate` keeps the item as it is given.
            partly => format!("false, \"turning\": \"{}\"", turning_text(partly)),
        };
        format!("{{\"size\": {size}, \"count\": {count}, \"rotate\": {turning}}}")
    }

    /// Reads a line of the output, or says in a clause why it is no step. A mark that names no
    /// container is in that of its line, or else in `last_container`.
    pub fn read_step(&self, line: &[u8], last_container: usize) -> Result<Step, String> {
        if !line.trim_ascii_start().starts_with(b"{") {
            return Err("it is not a JSON object. Print your own notes to standard error".into());
        }
        let printed: PrintedStep = serde_json::from_slice(line).map_err(|error| clause(&error))?;
        let placement = self.placement(&printed)?;
        if placement.is_none() && printed.say.is_none() && printed.marks.is_none() {
            return Err("it has none of \"item\", \"say\" and \"marks\"".into());
        }

        let own_container = match (&placement, printed.container) {
            (Some(placement), _) => placement.container,
            (None, Some(container)) => self.container(container)?,
            (None, None) => last_container,
        };
        let marks = printed.marks.iter().flatten();
        let marks = marks.map(|mark| self.mark(mark, own_container));
        let kind = printed
            .stock
            .map(|kind| index("stock", kind, self.kinds.len()));
        Ok(Step {
            container: kind.transpose()?.map(|kind| self.kinds[kind].one()),
            marks: marks.collect::<Result<_, _>>()?,
            placement,
            sentence: printed.say,
        })
    }

    fn placement(&self, printed: &PrintedStep) -> Result<Option<Placement>, String> {
        let (row, position) = match (printed.item, &printed.position) {
            (Some(row), Some(position)) => (row, position),
            (Some(_), None) => return Err("it has an \"item\" and no \"position\"".into()),
            (None, Some(_)) => return Err("it has a \"position\" and no \"item\"".into()),
            (None, None) => return Ok(None),
        };
        let row = index("item", row, self.problem.items.len())?;
        let container = self.container(printed.container.unwrap_or(0.0))?;
        let position = self.lengths("position", position)?;
        let size = match &printed.size {
            Some(size) => self.lengths("size", size)?,
            None => self.problem.items[row].size.clone(),
        };
        let is_side = |side: &Length| Length::ZERO < *side && *side <= Length::LIMIT;
        if !size.iter().all(is_side) {
            return Err(format!("no item can have the size {size}"));
        }
        let cuboid = Cuboid { position, size };
        Ok(Some(Placement::new(row, container, cuboid)))
    }

    fn mark(&self, printed: &PrintedMark, usual_container: usize) -> Result<StepMark, String> {
        let container = match printed.container {
            Some(container) => self.container(container)?,
            None => usual_container,
        };
        let position = self.lengths("position", &printed.position)?;
        let size = self.lengths("size", &printed.size)?;
        if size.iter().any(|&side| side < Length::ZERO) {
            return Err(format!("a mark cannot have the size {size}"));
        }
        let cuboid = Cuboid { position, size };
        Ok(StepMark { container, cuboid })
    }

    fn container(&self, number: f64) -> Result<usize, String> {
        let usable = self.kinds.iter().map(|kind| kind.usable(self.copies));
        let most = self.copies.max(self.usual().given as usize);
        index("container", number, usable.sum::<usize>().min(most))
    }

    /// Rounds to millionths, so that 0.1 + 0.2 in floats is 0.3.
    fn lengths(&self, field: &str, numbers: &[f64]) -> Result<Coordinates, String> {
        let axes = self.problem.dimensions();
        if numbers.len() != axes {
            let given = words::counted(numbers.len(), "number");
            return Err(format!("\"{field}\" has {given}, and needs {axes}"));
        }
        let farthest = limits::TOTAL_LENGTH as f64;
        if let Some(far) = numbers.iter().find(|number| number.abs() > farthest) {
            return Err(format!("{far:e} in \"{field}\" is beyond the limit"));
        }
        Ok(numbers.iter().copied().map(Length::nearest).collect())
    }
}

/// An entry of `stock`.
fn kind(kind: &EqualContainers) -> String {
    let size = json::array(&kind.size);
    let cost = kind.cost;
    match kind.most {
        Some(count) => format!("{{\"size\": {size}, \"cost\": {cost}, \"count\": {count}}}"),
        None => format!("{{\"size\": {size}, \"cost\": {cost}}}"),
    }
}

/// A number from 0 that is less than `count`.
fn index(field: &str, number: f64, count: usize) -> Result<usize, String> {
    if number.fract() == 0.0 && (0.0..count as f64).contains(&number) {
        return Ok(number as usize);
    }
    let last = count.saturating_sub(1);
    Err(format!(
        "\"{field}\" is {number}, and must be a whole number from 0 to {last}"
    ))
}

/// The parser's message. It counts lines too, and to it every line is the first.
fn clause(error: &serde_json::Error) -> String {
    let place = format!(" at line {} column {}", error.line(), error.column());
    let message = error.to_string();
    let cause = message.strip_suffix(&place).unwrap_or(&message);
    let cause = words::shortened(cause, LONGEST_CAUSE);
    format!("{cause} at column {}", error.column())
}
