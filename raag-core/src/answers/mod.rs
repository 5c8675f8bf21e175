//! One file for each question about words. Each adds methods to [`Group`](crate::Group), and reads
//! like the paper: check and encode the words, take the engine's steps, and decode.

mod centraliser;
mod conjugacy;
mod normal_form;
mod presented;
mod product;
mod representative;
mod root;
mod short;
mod tuples;

pub(crate) use centraliser::link;
pub(crate) use conjugacy::Others;
pub(crate) use presented::{Meaning, Relators};
pub(crate) use tuples::support_of;
