//! Computing off the protocol thread. Nothing here knows curves.

mod cache;
mod job;
mod threads;
mod workers;

pub use cache::Cache;
pub use job::{Job, Task};
pub use threads::{Panic, on_thread};
pub use workers::Workers;
