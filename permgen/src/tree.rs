//! What a family must state, and all that follows from it.

pub(crate) mod front;
pub(crate) mod nest;
pub(crate) mod path;
pub(crate) mod prefix;
pub(crate) mod ranks;
pub(crate) mod walk;
