//! A bank's own fields of the JSON result.

use std::io::{self, Write};

use crate::problems::Solved;
use crate::problems::filters::algorithms::{Bank, FoundDuct, FrontPoint};
use crate::problems::filters::bank::{Airflow, Built, Design, Nearby, Part, Survey};
use crate::problems::shared::json;

/// Drops and energies are estimates, and keep this many decimals, which hides the floats' noise.
const DECIMALS: i32 = 4;

/// Writes the fields, each with a comma before it.
pub(super) fn write_bank(
    solved: &Solved,
    design: &Design,
    bank: &Bank,
    out: &mut dyn Write,
) -> io::Result<()> {
    write!(out, ",\n  ")?;
    write_grid(out, bank)?;
    write!(out, ", \"meets_demand\": {}", bank.meets_demand)?;
    write!(out, ", \"proven\": {}", bank.is_proven)?;
    write_airflow(out, design.airflow())?;
    write!(
        out,
        ",\n  \"currency\": {}",
        serde_json::json!(solved.paperwork.currency)
    )?;
    if let Some(lifetime) = design.lifetime() {
        write!(out, ", \"life_cost\": {}", lifetime.total)?;
    }
    let stages: Vec<_> = design.banks.iter().zip(bank.stages()).collect();
    json::list(out, "stages", &stages, write_stage)?;
    let (plates, frame): (Vec<_>, Vec<_>) = design.parts().into_iter().partition(Part::is_plate);
    json::list(out, "plates", &plates, write_part)?;
    json::list(out, "frame", &frame, write_part)?;
    json::list(
        out,
        "nearest_ducts",
        Survey::nearest_of(solved),
        write_nearby,
    )?;
    if design.duct.finds_size {
        let have_prices = FoundDuct::have_prices(solved);
        json::list(out, "ducts", FoundDuct::all_of(solved), |out, duct| {
            write_found(out, duct, have_prices)
        })?;
    }
    json::list(out, "front", &bank.front, write_front_point)
}

fn write_grid(out: &mut dyn Write, bank: &Bank) -> io::Result<()> {
    write!(out, "\"coverage\": {}", bank.coverage)?;
    write!(out, ", \"columns\": {}", json::array(&bank.columns))?;
    write!(out, ", \"rows\": {}", json::array(&bank.rows))
}

fn write_stage(out: &mut dyn Write, &(built, bank): &(&Built, &Bank)) -> io::Result<()> {
    write_grid(out, bank)?;
    json::text_field(out, "class", built.stage.class)?;
    write!(out, ", \"objective\": {}", bank.objective)?;
    let keys: Vec<_> = bank.failures.iter().map(|demand| demand.key()).collect();
    write!(out, ", \"fails\": {}", serde_json::json!(keys))?;
    write_airflow(out, Airflow::through(built))
}

fn write_airflow(out: &mut dyn Write, airflow: Option<Airflow>) -> io::Result<()> {
    let Some(airflow) = airflow else {
        return Ok(());
    };
    let scale = 10_f64.powi(DECIMALS);
    let rounded = |estimate: f64| (estimate * scale).round() / scale;
    let drops = airflow.drops;
    let figures = serde_json::json!({
        "face_area": airflow.face_area,
        "face_velocity": airflow.face_velocity,
        "filter_velocity": airflow.filter_velocity,
        "too_fast": airflow.is_too_fast,
        "rated": airflow.rated,
        "load": airflow.load,
        "within_limits": airflow.failure().is_none() && !airflow.lacks_a_rating,
        "pressure_drop": drops.map(|drops| rounded(drops.clean)),
        "final_drop": drops.map(|drops| rounded(drops.at_change)),
        "design_drop": drops.map(|drops| rounded(drops.design())),
        "energy": airflow.energy.map(rounded),
    });
    write!(out, ",\n  \"airflow\": {figures}")
}

fn write_part(out: &mut dyn Write, part: &Part) -> io::Result<()> {
    write!(
        out,
        "\"mark\": \"{}\", \"container\": {}",
        part.mark(),
        part.stage
    )?;
    if !part.is_plate() {
        write!(out, ", \"name\": \"{}\"", part.kind.name())?;
        write!(out, ", \"length\": {}", part.size()[0])?;
    }
    write!(out, ", \"position\": {}", json::array(&part.place.position))?;
    write!(out, ", \"size\": {}", json::array(&part.place.size))
}

fn write_nearby(out: &mut dyn Write, duct: &Nearby) -> io::Result<()> {
    write!(out, "\"size\": {}", json::array(&duct.size))?;
    write!(out, ", \"coverage\": {}", duct.coverage * 100.0)
}

fn write_found(out: &mut dyn Write, duct: &FoundDuct, has_price: bool) -> io::Result<()> {
    write!(out, "\"size\": {}", json::array(&duct.size))?;
    write!(out, ", \"objective\": {}", duct.objective)?;
    write!(out, ", \"filters\": {}", duct.filters)?;
    if has_price {
        write!(out, ", \"cost\": {}", duct.cost)?;
    }
    Ok(())
}

fn write_front_point(out: &mut dyn Write, point: &FrontPoint) -> io::Result<()> {
    write!(out, "\"objective\": {}", point.objective)?;
    write!(out, ", \"coverage\": {}", point.coverage)?;
    write!(out, ", \"columns\": {}", json::array(&point.columns))?;
    write!(out, ", \"rows\": {}", json::array(&point.rows))
}
