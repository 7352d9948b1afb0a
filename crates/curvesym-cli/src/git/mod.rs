//! What git tracks and ignores, now and in earlier revisions. Git itself is asked, so its settings hold.

mod repository;
mod revision;

pub use repository::{Listing, Repository};
pub use revision::Revision;
