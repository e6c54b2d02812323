//! An order chosen at run time.

use crate::error::Name;
use crate::{Counter, Direction, Error, Rule, Shape, Site, Swap};
use core::{fmt, str::FromStr};

macro_rules! algo {
    ($($name:ident $Order:ident $engine:ident)*) => {
        /// An order chosen at run time, with every method of `Order`.
        ///
        /// It parses from, and prints as, the name that `algo =` takes. Its loops are unrolled,
        /// but call the closure through a pointer, so that a call site does not compile the
        /// closure into every order. Name the order's own type to have the closure inlined.
        ///
        /// ```
        /// use permgen::*;
        ///
        /// let algo: Algo = "ives".parse()?;
        /// assert_eq!(algo, Algo::Ives);
        /// assert_eq!(algo.iter([0, 1, 2]).nth(2), Some([1, 2, 0]));
        /// assert!("ivy".parse::<Algo>().is_err());
        /// # Ok::<(), Error>(())
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Algo {
            $(
                #[doc = concat!("[`", stringify!($Order), "`](crate::", stringify!($Order), ")")]
                $Order,
            )*
        }

        impl Algo {
            /// Every order.
            ///
            /// ```
            /// assert_eq!(permgen::Algo::ALL[0].to_string(), "heap");
            /// ```
            pub const ALL: &[Self] = &[$(Self::$Order),*];

            fn name(self) -> &'static str {
                match self {
                    $(Self::$Order => stringify!($name),)*
                }
            }
        }

        #[doc(hidden)]
        impl Rule for Algo {
            #[inline]
            fn shape(self) -> Shape {
                match self {
                    $(Self::$Order => crate::$Order.shape(),)*
                }
            }

            fn start(self, n: usize, rank: u128) -> Counter {
                match self {
                    $(Self::$Order => crate::$Order.start(n, rank),)*
                }
            }

            fn step(self, n: usize, counter: &mut Counter, first: usize, swap: impl Swap) -> usize {
                match self {
                    $(Self::$Order => crate::$Order.step(n, counter, first, swap),)*
                }
            }

            fn site(self, n: usize, counter: &Counter) -> Site {
                match self {
                    $(Self::$Order => crate::$Order.site(n, counter),)*
                }
            }

            fn unrank(self, n: usize, rank: u128, direction: Direction, swap: impl Swap) {
                match self {
                    $(Self::$Order => crate::$Order.unrank(n, rank, direction, swap),)*
                }
            }

            fn rank(self, permutation: &[usize]) -> Option<u128> {
                match self {
                    $(Self::$Order => crate::$Order.rank(permutation),)*
                }
            }
        }
    };
}

crate::orders!(algo);

impl fmt::Display for Algo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Algo {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let found = Self::ALL.iter().find(|algo| algo.name() == name);
        found.copied().ok_or(Error::UnknownOrder(Name::new(name)))
    }
}
