//! Text and files from other programs, as plain syntax or as figures.

pub mod drawing;
