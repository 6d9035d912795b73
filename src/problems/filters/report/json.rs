//! A bank's own fields of the JSON result.

use std::io::{self, Write};

use super::algorithms::{Bank, FrontPoint};
use super::bank::{Airflow, Member, Nearby, Survey, frame, plates};
use super::task::Duct;
use crate::model::Cuboid;
use crate::problems::Solved;
use crate::problems::shared::json;

/// Writes the fields, each with a comma before it.
pub(super) fn write_bank(
    solved: &Solved,
    duct: &Duct,
    bank: &Bank,
    out: &mut dyn Write,
) -> io::Result<()> {
    let problem = &solved.problem;
    let layout = &solved.solution.layout;
    write!(out, ",\n  \"coverage\": {}", bank.coverage)?;
    write!(out, ", \"meets_demand\": {}", bank.meets_demand)?;
    write!(out, ", \"proven\": {}", bank.is_proven)?;
    write!(out, ",\n  \"columns\": {}", json::array(&bank.columns))?;
    write!(out, ", \"rows\": {}", json::array(&bank.rows))?;
    if let Some(airflow) = Airflow::through(problem, duct, layout) {
        write_airflow(out, &airflow)?;
    }
    json::list(out, "plates", &plates(problem, duct, layout), write_plate)?;
    json::list(out, "frame", &frame(problem, duct, layout), write_member)?;
    json::list(out, "nearest_ducts", Survey::nearest_of(solved), write_duct)?;
    json::list(out, "front", &bank.front, write_front_point)
}

fn write_airflow(out: &mut dyn Write, airflow: &Airflow) -> io::Result<()> {
    let figures = serde_json::json!({
        "face_area": airflow.face_area,
        "face_velocity": airflow.face_velocity,
        "filter_velocity": airflow.filter_velocity,
        "too_fast": airflow.is_too_fast,
        "rated": airflow.rated,
        "load": airflow.load,
        "pressure_drop": airflow.pressure_drop,
    });
    write!(out, ",\n  \"airflow\": {figures}")
}

fn write_plate(out: &mut dyn Write, plate: &Cuboid) -> io::Result<()> {
    write!(out, "\"position\": {}", json::array(&plate.position))?;
    write!(out, ", \"size\": {}", json::array(&plate.size))
}

fn write_member(out: &mut dyn Write, member: &Member) -> io::Result<()> {
    write!(out, "\"name\": \"{}\"", member.name)?;
    write!(out, ", \"length\": {}", member.length)
}

fn write_duct(out: &mut dyn Write, duct: &Nearby) -> io::Result<()> {
    write!(out, "\"size\": {}", json::array(&duct.size))?;
    write!(out, ", \"coverage\": {}", duct.coverage * 100.0)
}

fn write_front_point(out: &mut dyn Write, point: &FrontPoint) -> io::Result<()> {
    write!(out, "\"objective\": {}", point.objective)?;
    write!(out, ", \"coverage\": {}", point.coverage)?;
    write!(out, ", \"columns\": {}", json::array(&point.columns))?;
    write!(out, ", \"rows\": {}", json::array(&point.rows))
}
