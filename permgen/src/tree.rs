//! What a family must state, and all that follows from it.

pub mod front;
pub mod nest;
pub mod path;
pub mod prefix;
pub mod ranks;
pub mod walk;
