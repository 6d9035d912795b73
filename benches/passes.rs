//! How the time of one pass grows with the list.

mod common;

use common::report;
use orthopack::{Item, Options, Problem, Strip, solve};
use rand::{Rng, SeedableRng};

fn main() -> Result<(), orthopack::Error> {
    for count in [10_000, 100_000] {
        let mut random = rand_chacha::ChaCha8Rng::seed_from_u64(1);
        let items = (0..count).map(|_| Item::new([random.random_range(1..=100), random.random_range(1..=100)]));
        println!("{count} items with sides 1 to 100, strip 1000");
        measure(&Problem::new(Strip::new(1000), items), &["nfdh", "ffdh", "bfdh", "bl", "bl-dw"])?;
    }
    Ok(())
}

fn measure(problem: &Problem, algorithms: &[&str]) -> Result<(), orthopack::Error> {
    for algorithm in algorithms {
        let times = (0..7).map(|_| solve(problem, algorithm, &Options::default()).map(|solution| solution.elapsed));
        report(algorithm, times.collect::<Result<_, _>>()?);
    }
    Ok(())
}
