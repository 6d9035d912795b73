//! Reads a benchmark file line by line, and says where it departs from its format.

use std::array;

use super::{Entry, Instance, Read};
use crate::formats::import::records;
use crate::job::values;
use crate::model::words;

/// A line that is not blank.
pub struct Line<'a> {
    /// Its number in the file, from 1.
    pub number: usize,
    pub words: Vec<&'a str>,
}

impl<'a> Line<'a> {
    /// How many of its first words are numbers. What follows them is a remark.
    pub fn numbers(&self) -> usize {
        self.words
            .iter()
            .take_while(|word| word.parse::<f64>().is_ok())
            .count()
    }

    /// An item on this line that has nothing but its sides, along x, y and z.
    pub fn entry(&self, sides: &[&'a str]) -> Entry<'a> {
        Entry {
            line: self.number,
            sides: sides.to_vec(),
            ..Entry::default()
        }
    }

    /// Its first words, of which it must have that many.
    pub fn first<const N: usize>(&self) -> [&'a str; N] {
        array::from_fn(|index| self.words[index])
    }
}

/// The lines of a text that are not blank. Words end at blanks, and at the punctuation.
pub fn split<'a>(text: &'a str, punctuation: &'static [char]) -> impl Iterator<Item = Line<'a>> {
    let split = move |(number, line): (usize, &'a str)| {
        let words = line
            .split_whitespace()
            .flat_map(|word| word.split(punctuation))
            .filter(|word| !word.is_empty())
            .collect();
        Line { number, words }
    };
    let lines = (1..).zip(records::lines(text)).map(split);
    lines.filter(|line| !line.words.is_empty())
}

/// The lines that have not been read yet.
#[derive(Clone, Copy)]
pub struct Lines<'a>(pub &'a [Line<'a>]);

/// Reads one instance in some format.
pub type InstanceReader<'a> = fn(&mut Lines<'a>) -> Read<Instance<'a>>;

/// How the instances of a file with several start: for each of their first lines, how many numbers
/// it may have.
pub type Opening = &'static [&'static [usize]];

impl<'a> Lines<'a> {
    fn next(&mut self) -> Option<&'a Line<'a>> {
        self.0.split_off_first()
    }

    /// The next line, which holds `what`. `allowed` lists how many numbers it may start with.
    pub fn line(&mut self, what: &str, allowed: &[usize]) -> Read<&'a Line<'a>> {
        let Some(line) = self.next() else {
            return Err(format!("it ends where {what} should stand"));
        };
        if allowed.contains(&line.numbers()) {
            return Ok(line);
        }
        let row = line.number;
        let has = words::counted(line.numbers(), "value");
        let takes = words::listed(allowed.iter().map(usize::to_string), "or");
        Err(format!("row {row} has {has}, but {what} takes {takes}"))
    }

    /// The next line, which is a name.
    pub fn name(&mut self) -> Read<String> {
        Ok(self.line("a name", &[0])?.words.join(" "))
    }

    /// The next line, which is one whole number.
    pub fn whole(&mut self, what: &str) -> Read<u64> {
        let line = self.line(what, &[1])?;
        let [number] = line.first();
        values::whole(number).map_err(|cause| format!("row {}, {what}: {cause}", line.number))
    }

    /// That many items. `allowed` lists how many numbers the first may have, and the others must
    /// have as many as it does.
    pub fn items(
        &mut self,
        count: u64,
        allowed: &[usize],
        read: impl Fn(&Line<'a>) -> Entry<'a>,
    ) -> Read<Vec<Entry<'a>>> {
        let mut items = Vec::new();
        let mut allowed = allowed.to_vec();
        for listed in 0..count {
            if self.is_at_end() {
                return Err(format!("it announces {count} items, but lists {listed}"));
            }
            let line = self.line("an item", &allowed)?;
            allowed = vec![line.numbers()];
            items.push(read(line));
        }
        Ok(items)
    }

    /// The instances up to the end of the text. After a broken one, reading goes on where the next
    /// one opens.
    pub fn instances(
        mut self,
        read: InstanceReader<'a>,
        opening: Opening,
    ) -> Vec<Read<Instance<'a>>> {
        let mut instances = Vec::new();
        while !self.is_at_end() {
            let mut rest = self;
            let mut instance = read(&mut rest);
            if let Ok(whole) = &instance
                && !rest.opens_with(opening)
                && let (Some(last), Some(next)) = (self.last_before(rest), rest.0.first())
                && last.numbers() == next.numbers()
            {
                instance = Err(one_more(whole, next));
            }
            if instance.is_ok() {
                self = rest;
            } else {
                self.next();
                while !self.is_at_end() && !self.opens_with(opening) {
                    self.next();
                }
            }
            instances.push(instance);
        }
        instances
    }

    fn opens_with(self, opening: Opening) -> bool {
        let mut pairs = self.0.iter().zip(opening);
        self.0.len() >= opening.len()
            && pairs.all(|(line, allowed)| allowed.contains(&line.numbers()))
    }

    /// The last line that was read to get from these lines to those.
    fn last_before(self, rest: Self) -> Option<&'a Line<'a>> {
        self.0[..self.0.len() - rest.0.len()].last()
    }

    /// One instance, with which the text must end.
    pub fn only_instance(mut self, read: InstanceReader<'a>) -> Read<Instance<'a>> {
        let instance = read(&mut self)?;
        match self.next() {
            Some(line) => Err(one_more(&instance, line)),
            None => Ok(instance),
        }
    }

    fn is_at_end(self) -> bool {
        self.0.is_empty()
    }
}

fn one_more(instance: &Instance, line: &Line) -> String {
    let count = instance.items.len();
    let row = line.number;
    format!("it announces {count} items, but row {row} is one more")
}
