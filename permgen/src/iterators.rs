//! The iterators that the methods of [`Arrangements`](crate::Arrangements) return.
//!
//! Needs the feature `alloc`.
//!
//! Name one to keep it in a struct. `T` is the type of the items, `S` that of the sequence, and `F`
//! that of the closure.
//!
//! ```
//! use permgen::{iterators::RcIter, *};
//!
//! #[derive(Debug)]
//! struct Fixtures {
//!     pairs: RcIter<&'static str, Subsets>,
//! }
//! let mut fixtures = Fixtures { pairs: ["Ayr", "Bath", "Cork"].arrangements(Subsets(2)).iter() };
//! assert_eq!(*fixtures.pairs.next().unwrap(), ["Ayr", "Bath"]);
//! ```

pub use crate::arrangements::iter::{Filter, FilterMap, Map};
#[cfg(feature = "rand")]
pub use crate::arrangements::sample::Sample;
pub use crate::arrangements::{arrays::Arrays, prune::Prune, rc_iter::RcIter};

use crate::sequence::parts::Sequence;
use crate::sequence::searchable::Prunable;
use core::fmt;

/// Implements `Debug` as the type's name, which asks nothing of the items or of the closure.
macro_rules! debug_by_name {
    ($($(#[$cfg:meta])? $Type:ident<T, S: $Bound:path $(, $F:ident)?>,)*) => {$(
        $(#[$cfg])?
        impl<T, S: $Bound $(, $F)?> fmt::Debug for $Type<T, S $(, $F)?> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($Type)).finish_non_exhaustive()
            }
        }
    )*};
}

debug_by_name! {
    Filter<T, S: Sequence<T>, F>,
    FilterMap<T, S: Sequence<T>, F>,
    Map<T, S: Sequence<T>, F>,
    Prune<T, S: Prunable, F>,
    #[cfg(feature = "rand")]
    Sample<T, S: Sequence<T>>,
}
