//! Runs a program, and takes down its steps and its log.

use std::collections::HashSet;
use std::mem;
use std::ops::ControlFlow;
use std::process::ExitStatus;

use super::faults::{Cause, ProgramFault};
use super::log::Log;
use super::protocol::{Question, Step};
use crate::engine::Budget;
use crate::engine::program::{Ending, Order, Program, Stream};
use crate::model::{Container, Item, words};
use crate::problems::Problem;

/// A program may print this many steps that place nothing, or that many marks. Beyond that, its
/// output counts as endless.
const MOST_EXTRAS: usize = 1_000_000;

/// Likewise for the copies that it places beyond those of the list. A few are a fault to look at.
const MOST_SURPLUS_COPIES: usize = 100;

/// Likewise for all that it prints to standard output.
const MOST_BYTES: usize = 512 << 20;

/// Likewise for one line.
const LONGEST_LINE_BYTES: usize = 1 << 20;

/// The most characters of a garbled line that a message quotes.
const LONGEST_QUOTE: usize = 100;

/// Some languages start their output with this mark, which a quote of the line would not show.
const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

/// The status with which a shell says that it has not found the command.
const COMMAND_NOT_FOUND: i32 = 127;

/// All that a program has printed for one problem.
#[derive(Default)]
pub struct Hearing {
    /// Step 1 comes first, as step 0 is the one before the program starts.
    pub steps: Vec<Step>,
    /// Those that the steps need, or that are there from the start.
    pub containers: Vec<Container>,
    pub log: Log,
    /// What ended the run before its time, if anything did.
    pub breakdown: Option<ProgramFault>,
}

impl Hearing {
    /// Runs the program once for each material, since two never share a container.
    pub fn of(program: &Program, problem: &Problem, order: Order, budget: &Budget) -> Self {
        let mut hearing = Self::default();
        for question in questions(problem) {
            let mut run = Run::new(&mut hearing, &question);
            let mut listener = |stream, bytes: &[u8]| run.hear(stream, bytes);
            match program.run(question.line(), order, budget, &mut listener) {
                Ok(ending) => run.end(ending, program),
                Err(error) => {
                    let sentence = format!("The program could not be started: {error}.");
                    run.break_down(Cause::Crash, sentence);
                }
            }
            if hearing.breakdown.is_some() {
                break;
            }
        }
        let last_step = hearing.next_step();
        hearing.log.close(last_step);
        hearing
    }

    /// The number that the next step would have. Once the program is over, that is the last step,
    /// which tells how it ended.
    pub fn next_step(&self) -> usize {
        self.steps.len() + 1
    }
}

/// A question for each material that has containers, in the order of their first rows.
fn questions(problem: &Problem) -> impl Iterator<Item = Question<'_>> {
    let task = problem.task.interface();
    let mut seen = HashSet::new();
    let materials = problem
        .items
        .iter()
        .filter(|item| item.count > 0)
        .map(|item| item.material())
        .filter(move |&material| seen.insert(material));
    materials.filter_map(move |material| {
        // An item that fits nowhere is no fault of the program's, which is spared it.
        let is_asked =
            |item: &Item| item.material() == material && task.fits_alone(problem.input(), item);
        let items = problem.items.iter();
        let counts = items.map(|item| if is_asked(item) { item.count } else { 0 });
        let kinds = task.containers_for(material);
        (!kinds.is_empty()).then(|| Question::new(problem, kinds, counts.collect()))
    })
}

/// One run of the program, while it is being heard.
struct Run<'a> {
    hearing: &'a mut Hearing,
    question: &'a Question<'a>,
    /// How many containers belong to earlier materials. The program counts its own from 0.
    earlier_containers: usize,
    last_container: usize,
    /// The start of a line whose end has not come yet.
    unfinished: Vec<u8>,
    lines: usize,
    bytes: usize,
    placements: usize,
    /// The marks, and the lines that place nothing.
    extras: usize,
}

impl<'a> Run<'a> {
    fn new(hearing: &'a mut Hearing, question: &'a Question) -> Self {
        let mut run = Self {
            earlier_containers: hearing.containers.len(),
            hearing,
            question,
            last_container: 0,
            unfinished: Vec::new(),
            lines: 0,
            bytes: 0,
            placements: 0,
            extras: 0,
        };
        run.open_containers(question.usual().given as usize);
        run
    }

    /// Sees to it that this material has at least that many containers.
    fn open_containers(&mut self, count: usize) {
        let containers = &mut self.hearing.containers;
        while containers.len() < self.earlier_containers + count {
            containers.push(self.question.usual().one());
        }
    }

    fn hear(&mut self, stream: Stream, bytes: &[u8]) -> ControlFlow<()> {
        match stream {
            Stream::Log => {
                let step = self.hearing.next_step();
                self.hearing.log.hear(bytes, step);
            }
            Stream::Steps => self.hear_steps(bytes),
        }
        match self.hearing.breakdown {
            Some(_) => ControlFlow::Break(()),
            None => ControlFlow::Continue(()),
        }
    }

    fn hear_steps(&mut self, bytes: &[u8]) {
        self.bytes += bytes.len();
        for piece in bytes.split_inclusive(|&byte| byte == b'\n') {
            if self.hearing.breakdown.is_some() {
                return;
            }
            self.unfinished.extend(piece);
            if piece.ends_with(b"\n") {
                self.end_line();
            }
            if let Some(excess) = self.excess() {
                let sentence = format!("The output does not end: {excess}.");
                self.break_down(Cause::EndlessOutput, sentence);
            }
        }
    }

    /// What there is too much of in the output, as a clause.
    fn excess(&self) -> Option<String> {
        let lines = || words::grouped(self.lines as u64);
        if self.unfinished.len() > LONGEST_LINE_BYTES {
            let line = words::grouped(self.lines as u64 + 1);
            let start = quote(&self.unfinished);
            Some(format!(
                "line {line} is over a megabyte, and starts {start}"
            ))
        } else if self.placements > self.question.copies + MOST_SURPLUS_COPIES {
            let placed = words::grouped(self.placements as u64);
            let asked = words::counted(self.question.copies, "item");
            Some(format!(
                "by line {} it has placed {placed} of {asked}",
                lines()
            ))
        } else if self.extras > MOST_EXTRAS + self.question.copies || self.bytes > MOST_BYTES {
            Some(format!("it was cut off after line {}", lines()))
        } else {
            None
        }
    }

    fn end_line(&mut self) {
        self.lines += 1;
        let printed = mem::take(&mut self.unfinished);
        let line = printed.strip_prefix(BYTE_ORDER_MARK).unwrap_or(&printed);
        if line.trim_ascii().is_empty() {
            self.extras += 1;
            return;
        }
        match self
            .question
            .read_step(line.trim_ascii_end(), self.last_container)
        {
            Ok(step) => self.add(step),
            Err(cause) => {
                let number = words::grouped(self.lines as u64);
                let line = quote(line);
                let sentence = format!(
                    "Line {number} of the output, {line}, cannot be read as a step: {cause}."
                );
                self.break_down(Cause::GarbledLine, sentence);
            }
        }
    }

    fn add(&mut self, mut step: Step) {
        match &mut step.placement {
            Some(placement) => {
                self.placements += 1;
                self.last_container = placement.container;
                self.open_containers(placement.container + 1);
                placement.container += self.earlier_containers;
                if let Some(chosen) = step.container.take() {
                    self.hearing.containers[placement.container] = chosen;
                }
            }
            None => self.extras += 1,
        }
        self.extras += step.marks.len();
        for mark in &mut step.marks {
            mark.container += self.earlier_containers;
        }
        self.hearing.steps.push(step);
    }

    fn end(&mut self, ending: Ending, program: &Program) {
        // A program that was cut off may have been in the middle of a line.
        let has_ended_well = matches!(ending, Ending::Exited(status) if status.success());
        if has_ended_well && !self.unfinished.is_empty() {
            self.end_line();
        }
        let when = match self.lines {
            0 => "before it printed a step".to_owned(),
            lines => format!("after line {} of its output", words::grouped(lines as u64)),
        };
        match ending {
            Ending::Exited(status) if !status.success() => {
                let sentence = format!("The program {} {when}.", how_it_failed(status));
                self.break_down(Cause::Crash, sentence);
            }
            Ending::OutOfTime => {
                let limit = words::decimal(program.time.as_secs_f64());
                let sentence =
                    format!("The program outlasted its time limit of {limit} s, {when}.");
                self.break_down(Cause::OutOfTime, sentence);
            }
            Ending::Stopped => {
                self.break_down(Cause::Stopped, format!("You stopped the program {when}."));
            }
            Ending::Exited(_) | Ending::Dismissed => {}
        }
    }

    /// Notes what has ended the run, unless something else did before.
    fn break_down(&mut self, cause: Cause, sentence: String) {
        let step = self.hearing.next_step();
        self.hearing.breakdown.get_or_insert(ProgramFault {
            cause,
            step,
            sentence,
        });
    }
}

/// The start of a line, as it was printed.
fn quote(line: &[u8]) -> String {
    let text = String::from_utf8_lossy(line.trim_ascii());
    format!("“{}”", words::shortened(&text, LONGEST_QUOTE))
}

fn how_it_failed(status: ExitStatus) -> String {
    match status.code() {
        Some(COMMAND_NOT_FOUND) => "was not found, or ended with status 127,".into(),
        Some(code) => format!("ended with status {code}"),
        None => format!("was killed ({status})"),
    }
}
