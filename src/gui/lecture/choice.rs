//! What the lecturer has chosen, and how a lesson is made of it.

use std::collections::BTreeMap;

use crate::engine::Control;
use crate::engine::program::Program;
use crate::job::Job;
use crate::job::settings::PROGRAM_ALGORITHM;
use crate::problems::{Algorithm, Error, ProblemKind};
use crate::teaching::adversary::{Adversary, Game};
use crate::teaching::bad_list;
use crate::teaching::lecture::map::Topic;
use crate::teaching::lecture::{Lesson, Proof};
use crate::teaching::worst_cases::Family;

/// The changes that one search for a bad list tries. More find worse lists, but keep the class
/// waiting.
const CHANGES_PER_SEARCH: u32 = 60_000;

/// Likewise for the user's program, which takes a thousand times as long for a list.
const CHANGES_FOR_A_PROGRAM: u32 = 1000;

/// All that a lesson depends on.
#[derive(Clone, PartialEq)]
pub struct Choice {
    pub topic: Topic,
    /// For a worst case: which member of its family.
    pub size: u32,
    /// For an adversary: the algorithm that plays. With none, the class plays.
    pub player: Option<&'static str>,
    /// For an adversary: the container that the class has put each item in.
    pub moves: Vec<usize>,
    pub bad_list: BadListSearch,
    /// For a proof: the job of its problem's workspace.
    pub job: Option<Job>,
}

/// A search for a list on which an algorithm does badly.
#[derive(Clone, PartialEq)]
pub struct BadListSearch {
    pub target: Target,
    /// The user's program, while that is the target.
    pub program: Option<Program>,
    pub items: usize,
    pub seed: u64,
}

/// The algorithm that a bad list is sought for. Its id alone may belong to several problems.
#[derive(Clone, Copy, PartialEq)]
pub struct Target {
    pub problem: ProblemKind,
    pub algorithm: &'static str,
}

impl Default for Choice {
    fn default() -> Self {
        Self {
            topic: Topic::Map,
            size: 1,
            player: None,
            moves: Vec::new(),
            bad_list: BadListSearch {
                target: Target {
                    problem: ProblemKind::Strip,
                    algorithm: "ffdh",
                },
                program: None,
                items: 6,
                seed: 0,
            },
            job: None,
        }
    }
}

impl Choice {
    /// Takes up a topic from its beginning.
    pub fn turn_to(&mut self, topic: Topic) {
        self.topic = topic;
        self.player = None;
        self.moves.clear();
        match topic {
            Topic::WorstCase(id) => {
                self.size = Family::find(id).map_or(1, |family| family.usual_size);
            }
            // Nobody places thousands of items by hand.
            Topic::Adversary(Adversary::Liang(5)) => self.player = Some("ff"),
            _ => {}
        }
    }

    /// If the topic is a proof, the problem on whose list it is shown.
    pub fn problem_of_proof(&self) -> Option<ProblemKind> {
        let Topic::Proof(proof) = self.topic else {
            return None;
        };
        Some(proof.about().problem)
    }

    /// The game that the class is playing, if it is playing one.
    pub fn class_game(&self) -> Option<Game> {
        match self.topic {
            Topic::Adversary(adversary) if self.player.is_none() => Some(Game {
                adversary,
                moves: self.moves.clone(),
            }),
            _ => None,
        }
    }

    /// Makes the class's move, if it is allowed.
    pub fn play(&mut self, container: usize) {
        if let Some(game) = self.class_game()
            && game.options().contains(&container)
        {
            self.moves.push(container);
        }
    }

    /// Reports the topic's lesson. The map has none, and a search for a bad list has one for each
    /// list that it finds.
    pub fn make_lessons(&self, control: &Control, report: &dyn Fn(Result<Lesson, Error>)) {
        match self.topic {
            Topic::Map => {}
            Topic::TiltedSquares => report(Lesson::tilted_squares()),
            Topic::PapersHull => report(Lesson::papers_hull()),
            Topic::Sample(sample, algorithm) => report(Lesson::sample(sample, algorithm)),
            Topic::Proof(proof) => report(self.proof_lesson(proof)),
            Topic::Adversary(adversary) => report(self.game_lesson(adversary)),
            Topic::WorstCase(id) => report(self.worst_case_lesson(id, control)),
            Topic::BadList => self.bad_list.run(control, report),
        }
    }

    fn proof_lesson(&self, proof: Proof) -> Result<Lesson, Error> {
        let Some(job) = &self.job else {
            return Err(Error::Invalid(Vec::new()));
        };
        let request = job.request().map_err(Error::Invalid)?;
        Lesson::proof(proof, &request.problem)
    }

    fn game_lesson(&self, adversary: Adversary) -> Result<Lesson, Error> {
        let game = match self.player {
            Some(algorithm) => adversary.against(algorithm)?,
            None => Game {
                adversary,
                moves: self.moves.clone(),
            },
        };
        Lesson::game(&game, self.player)
    }

    fn worst_case_lesson(&self, id: &str, control: &Control) -> Result<Lesson, Error> {
        let family = Family::find(id).ok_or(Error::Stopped)?;
        Lesson::worst_case(family, self.size, control)
    }
}

impl BadListSearch {
    /// Follows the user's program while that is the target, and else goes back to the usual one.
    pub fn take_program_from(&mut self, programs: &BTreeMap<ProblemKind, Program>) {
        let wants_program = self.target.algorithm == PROGRAM_ALGORITHM;
        let program = programs.get(&self.target.problem);
        self.program = program.filter(|_| wants_program).cloned();
        if wants_program && self.program.is_none() {
            self.target = Choice::default().bad_list.target;
        }
    }

    /// The changes of the list after which the search ends.
    pub fn changes(&self) -> u32 {
        match self.program {
            Some(_) => CHANGES_FOR_A_PROGRAM,
            None => CHANGES_PER_SEARCH,
        }
    }

    fn run(&self, control: &Control, report: &dyn Fn(Result<Lesson, Error>)) {
        let algorithm = match Algorithm::find(self.target.problem, self.target.algorithm) {
            Ok(algorithm) => algorithm,
            Err(error) => {
                report(Err(error));
                return;
            }
        };
        let suspect = (algorithm, self.program.as_ref());
        let mut ratios = Vec::new();
        let ended = bad_list::search(
            suspect,
            self.items,
            self.changes(),
            self.seed,
            control,
            |problem, ratio| {
                ratios.push(ratio);
                report(Lesson::bad_list(suspect, problem.clone(), &ratios));
            },
        );
        if let Err(error) = ended {
            report(Err(error));
        }
    }
}
