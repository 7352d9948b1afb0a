//! What a reviewer asks: are the certificates true and fresh, what did a change do, and which curves
//! have one shape? Nothing here touches files or git: the command line brings the texts.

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
use serde_json::{Value, json};

use curvesym_model::Groups;

/// Adds `group`, `order` and for a part `traced`, as `analyze` names them.
fn with_groups(mut object: Value, groups: Option<&Groups>) -> Value {
    if let Some(Groups { whole, part, .. }) = groups {
        object["group"] = json!(whole.to_string());
        object["order"] = json!(whole.order());
        if let Some(part) = part {
            object["traced"] = json!({ "group": part.to_string(), "order": part.order() });
        }
    }
    object
}
