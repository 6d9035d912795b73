//! Workflows through the whole window, driven by its accessible names as a user would drive it.

mod air;
mod containers;
mod editing;
mod experiments;
mod files;
mod filters;
mod hull;
mod importing;
mod lecture;
mod neighbours;
mod order;
mod pictures;
mod profiles;
mod random;
mod saving;
mod tour;
mod units;
mod user;
mod watching;
