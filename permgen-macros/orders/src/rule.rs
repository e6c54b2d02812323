//! The orders, a file each.

use crate::shape::{fixed, roaming, sweep};
use crate::{Counter, Direction, Rule, Shape, Site, Swap};

macro_rules! rules {
    ($($name:ident $Order:ident $engine:ident)*) => {$(
        mod $name;
        pub use $name::$Order;

        #[doc(hidden)]
        impl Rule for $Order {
            #[inline(always)]
            fn shape(self) -> Shape {
                $engine::shape(self)
            }

            #[inline]
            fn start(self, n: usize, rank: u128) -> Counter {
                $engine::start(self, n, rank)
            }

            #[inline(always)]
            fn step(self, n: usize, counter: &mut Counter, first: usize, swap: impl Swap) -> usize {
                $engine::step(self, n, counter, first, swap)
            }

            #[inline(always)]
            fn site(self, n: usize, counter: &Counter) -> Site {
                $engine::site(self, n, counter)
            }

            #[inline]
            fn unrank(self, n: usize, rank: u128, direction: Direction, swap: impl Swap) {
                $engine::unrank(self, n, rank, direction, swap);
            }

            fn rank(self, permutation: &[usize]) -> Option<u128> {
                $engine::rank(self, permutation)
            }
        }
    )*};
}

crate::orders!(rules);
