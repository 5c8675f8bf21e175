//! Many elements at once: classifying, listing and counting.

mod classes;
mod classify;
mod growth;

pub use classes::Classes;
pub use classify::Classifier;
