//! Tests of the model.

mod groups;
