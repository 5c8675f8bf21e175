//! The slides of each step of the algorithm.

pub mod compare;
pub mod conjugator;
pub mod cycle;
pub mod factorise;
pub mod pile;
pub mod reduce;
