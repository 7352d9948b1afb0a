//! One file for each thing that the editor shows or does.

mod certificates;
pub mod code_actions;
pub mod code_lenses;
pub mod commands;
pub mod completion;
pub mod folding;
pub mod formatting;
pub mod hover;
pub mod inlay_hints;
pub mod navigation;
pub mod offer;
pub mod rename;
mod rewrites;
pub mod scene;
pub mod semantic_tokens;
pub mod signature_help;
mod snippets;
mod subject;
pub mod symbols;
pub mod working;
