//! The engine on curves whose answers are known by construction.

mod arcs;
mod build;
mod drawings;
mod enclosed;
mod equations;
mod families;
mod fourier;
mod pairs;
mod planted;
mod special;
