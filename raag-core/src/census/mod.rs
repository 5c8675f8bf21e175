//! Many elements at once: classifying, listing, counting and sampling.

mod classes;
mod classify;
mod elements;
mod growth;
mod normal_forms;
mod random;

pub use classes::Classes;
pub use classify::Classifier;
pub use elements::Elements;
