//! Cases that show a cliff: a size or a type of item at which some method costs far more than it did.
//!
//! They have no rival and are not timed. `counts.sh` holds their instructions against `ceilings.txt`.

mod large;
mod shapes;
mod ways;
