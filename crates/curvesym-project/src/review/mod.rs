//! What a reviewer asks: are the certificates true and fresh, what did a change do, and which curves
//! have one shape? Nothing here touches git: the command line brings the texts.

mod check;
mod classes;
mod diff;
mod markdown;
mod page;

pub use check::{Audit, Check};
pub use classes::{Classes, Specimen};
use curvesym_render::describe::count;
pub use diff::Diff;
pub use page::{Chapter, page};
