//! A few races of the other sections, for `profiles.sh` to build in several ways.

use super::{arrays, lanes, macro_defaults, slices};
use crate::list::{apply, listed, section};
use crate::race::Race;
use crate::shared::inlined::{BlackBox, Tour};

section!("profiles");

#[apply(listed)]
fn in_each_profile() -> Vec<Race> {
    let mut races: Vec<Race> = vec![
        macro_defaults::race::<BlackBox, usize, 10>(2.0, 2.0),
        macro_defaults::race::<Tour, usize, 10>(5.0, 3.0),
        arrays::for_loop::<Tour, usize>(),
        lanes::assignment::<10>(),
    ];
    races.extend(slices::for_each());
    races
}
