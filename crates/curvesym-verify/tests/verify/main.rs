//! The verifier against genuine, forged and damaged certificates.

mod arcs;
mod command;
mod consistency;
mod drawings;
mod edits;
mod enclosed;
mod envelope;
mod family;
mod fields;
mod fourier;
mod fuzz;
mod genuine;
mod handmade;
mod implicit;
mod oracle;
mod pairs;
mod reading;
mod rules;
mod statements;
mod support;
mod symmetries;
mod systematic;
