//! What is amiss with a design: the demands that it misses, and what makes it unfit all the same.

use crate::job::Edit;
use crate::job::notation::Rate;
use crate::job::paperwork::Saw;
use crate::model::{Length, words};
use crate::problems::Verdict;
use crate::problems::filters::algorithms::{Bank, Demand};
use crate::problems::filters::bank::{Airflow, Built, Design, UsedFilter, room_for_frame};
use crate::problems::filters::settings::{GAP, MARGIN, WITHIN_LIMITS};
use crate::problems::shared::shortfall::{Caution, Remedy};

/// A filter of the bank has no rated flow, while others have.
const LOAD_UNKNOWN: Verdict = Verdict::Unfit("load unknown");
const BLOCKED: Verdict = Verdict::Unfit("frame blocks filters");
const LEAKY: Verdict = Verdict::Unfit("air gets past");

/// The gravest objection.
pub fn verdict(design: &Design, bank: &Bank) -> Option<Verdict> {
    if let Some(demand) = bank.stages().find_map(|stage| stage.failures.first()) {
        return Some(Verdict::MissesDemand(demand.failure()));
    }
    let airflow = design.airflow();
    if let Some(demand) = airflow.and_then(|airflow| airflow.failure()) {
        Some(Verdict::Unfit(demand.failure()))
    } else if airflow.is_some_and(|airflow| airflow.lacks_a_rating) {
        Some(LOAD_UNKNOWN)
    } else if blockage(design).is_some() {
        Some(BLOCKED)
    } else {
        leak(design).map(|_| LEAKY)
    }
}

/// What the first stage that misses a demand cannot do.
pub fn unmet_demand(design: &Design, bank: &Bank) -> Option<String> {
    let mut stages = design.banks.iter().zip(bank.stages());
    let (built, stage) = stages.find(|(_, stage)| !stage.failures.is_empty())?;
    let mut sentences = Vec::new();
    if stage.columns.is_empty() {
        sentences.push(format!("No filter of the catalogue fits {}.", room(design)));
    } else {
        if stage.failures.contains(&Demand::Coverage) {
            sentences.push(covers_too_little(design, stage, bank.is_proven));
        }
        if stage.failures != [Demand::Coverage] {
            sentences.push(takes_too_little(design, built, bank.is_proven));
        }
    }
    Some(design.prefix_for(built) + &sentences.join(" "))
}

/// `this duct`, or the limits of one that is to be found.
fn room(design: &Design) -> String {
    if !design.duct.finds_size {
        return "this duct".to_owned();
    }
    let unit = design.problem.unit;
    let mut limits = Vec::new();
    for (most, extent) in design.duct.max_size.into_iter().zip(["wide", "high"]) {
        limits.extend(most.map(|most| format!("{} {unit} {extent}", unit.shown(most))));
    }
    if limits.is_empty() {
        return "any duct".to_owned();
    }
    format!("a duct up to {}", limits.join(" and "))
}

fn covers_too_little(design: &Design, stage: &Bank, is_proven: bool) -> String {
    let asked = design.duct.coverage;
    let most = words::percent(stage.coverage / 100.0);
    if is_proven {
        format!("No bank covers {asked} % of this duct. This one covers most: {most}.")
    } else {
        format!("No bank that covers {asked} % was found in the time. This one covers {most}.")
    }
}

fn takes_too_little(design: &Design, bank: &Built, is_proven: bool) -> String {
    let unit = design.problem.unit;
    let flow = Rate::Flow.shown(design.duct.airflow.unwrap_or_default().to_f64(), unit);
    let room = room(design);
    if !is_proven {
        return format!("No bank that suits {room} and takes {flow} was found in the time.");
    }
    let mut faults = Vec::new();
    if let Some(airflow) = Airflow::through(bank) {
        if airflow.is_too_fast {
            let velocity = Rate::Velocity.shown(airflow.face_velocity, unit);
            faults.push(format!("too fast at {velocity}"));
        }
        if let Some(load) = airflow.load.filter(|_| airflow.is_overloaded()) {
            faults.push(format!("overloaded at {}", words::percent(load)));
        }
    }
    let faults = words::listed(faults, "and");
    format!("No bank that suits {room} takes {flow}: the largest is {faults}.")
}

/// A sentence for each limit that the air is beyond.
fn excesses(bank: &Built) -> Vec<String> {
    let Some(airflow) = Airflow::through(bank) else {
        return Vec::new();
    };
    let mut sentences = Vec::new();
    if let Some(load) = airflow.load.filter(|_| airflow.is_overloaded()) {
        let load = words::percent(load);
        sentences.push(format!(
            "The bank is overloaded: the airflow is {load} of its rated flow."
        ));
    }
    if airflow.is_too_fast {
        let [velocity, limit] = [airflow.face_velocity, bank.duct.velocity_limit.to_f64()]
            .map(|velocity| Rate::Velocity.shown(velocity, bank.problem.unit));
        sentences.push(format!(
            "The face velocity is {velocity}, over the limit of {limit}."
        ));
    }
    sentences
}

pub fn cautions(design: &Design, saw: Saw) -> Vec<Caution> {
    let mut cautions = Vec::new();
    for bank in &design.banks {
        let prefix = design.prefix_for(bank);
        let excesses = excesses(bank);
        // Where the limits are a demand, missing them has been told already.
        if !excesses.is_empty() && design.duct.binding_airflow().is_none() {
            cautions.push(Caution {
                sentence: format!("{prefix}{}", excesses.join(" ")),
                remedy: Some(keeping_within_limits()),
            });
        }
        for sentence in [unknown_load(bank), mixed_classes(bank)]
            .into_iter()
            .flatten()
        {
            cautions.push(Caution {
                sentence: format!("{prefix}{sentence}"),
                remedy: None,
            });
        }
    }
    for sentence in [blockage(design), leak(design)].into_iter().flatten() {
        let remedy = Some(fitting_the_frame(design));
        cautions.push(Caution { sentence, remedy });
    }
    cautions.extend(bar_too_short(design, saw).map(|sentence| Caution {
        sentence,
        remedy: None,
    }));
    cautions
}

fn keeping_within_limits() -> Remedy {
    Remedy {
        button: WITHIN_LIMITS.label,
        advice: format!("--{} sizes the bank for the air.", WITHIN_LIMITS.key),
        edits: vec![Edit::value(&WITHIN_LIMITS, &true)],
    }
}

fn fitting_the_frame(design: &Design) -> Remedy {
    let [gap, margin] = room_for_frame(design);
    Remedy {
        button: "Fit gap and margin",
        advice: format!("--gap {gap} --margin {margin} suits these profiles."),
        edits: vec![Edit::value(&GAP, &gap), Edit::value(&MARGIN, &margin)],
    }
}

fn unknown_load(bank: &Built) -> Option<String> {
    if Airflow::through(bank)?.lacks_a_rating {
        let names = names_of_unrated(&bank.filters());
        return Some(format!(
            "The bank's load is unknown: the catalogue has no rated flow for {names}."
        ));
    }
    let is_half_kept = bank.duct.binding_airflow().is_some() && !bank.stage.has_ratings();
    let sentence = "The catalogue has no rated flows, so only the face velocity is kept to.";
    is_half_kept.then(|| sentence.to_owned())
}

/// The names of those filters that have no rated flow.
pub fn names_of_unrated(filters: &[UsedFilter]) -> String {
    let names = filters
        .iter()
        .filter(|used| used.item.filter().airflow.is_none())
        .map(|used| words::quoted(&used.item.label(used.row)));
    words::listed(names, "and")
}

fn mixed_classes(bank: &Built) -> Option<String> {
    if !bank.stage.class.is_empty() {
        return None;
    }
    let filters = bank.filters();
    let mut classes: Vec<_> = filters
        .iter()
        .map(|used| &used.item.filter().class)
        .collect();
    classes.sort();
    classes.dedup();
    let names = words::listed(classes.iter().map(|class| words::quoted(class)), "and");
    (classes.len() > 1)
        .then(|| format!("The bank mixes the classes {names}; name a stage's class."))
}

fn blockage(design: &Design) -> Option<String> {
    let mut filters = 0;
    let mut widest = Length::ZERO;
    for blockage in design.banks.iter().map(Built::blockage) {
        filters += blockage.filters;
        widest = widest.max(blockage.widest);
    }
    let unit = design.problem.unit;
    let [profile, widest] = [design.duct.profile_width, widest].map(|width| unit.shown(width));
    (filters > 0).then(|| {
        let filters = words::counted(filters, "filter");
        format!(
            "Profiles of {profile} {unit} block {filters}, by up to {widest} {unit} at an edge."
        )
    })
}

/// A gap or a margin that is wider than the profile behind it lets unfiltered air through.
fn leak(design: &Design) -> Option<String> {
    let profile = design.duct.profile_width;
    let has_joints = design.banks.iter().any(|bank| bank.placements.len() > 1);
    let opening = if profile == Length::ZERO {
        return None;
    } else if design.problem.margin > profile {
        "margin"
    } else if has_joints && design.problem.gap > profile {
        "gap"
    } else {
        return None;
    };
    Some(format!(
        "The {opening} is wider than the profile that closes it, so air gets past the filters."
    ))
}

fn bar_too_short(design: &Design, saw: Saw) -> Option<String> {
    let profile = design.duct.profile_width;
    let [width, height] = design.size;
    let longest = width.max(height - profile * 2);
    let unit = design.problem.unit;
    (profile > Length::ZERO && longest > saw.bar - saw.trim * 2).then(|| {
        let [longest, bar] = [longest, saw.bar].map(|length| unit.shown(length));
        format!("The frame's longest piece, {longest} {unit}, cannot be cut from bars of {bar}.")
    })
}
