//! A row whose build time is measured.

/// The source of one call of permgen, which `build-time.sh` compiles around several closures.
pub struct CallSite {
    pub name: &'static str,
    /// An expression whose value has `Debug`. `COST` stands for a `usize` worked out from the
    /// arrangement `p`.
    ///
    /// In scope are permgen's items, `Itertools`, a mutable `Vec` `items`, its length `n`, a mutable
    /// `sum`, and `array()`, which gives the items as an array of ten.
    pub source: &'static str,
}

impl CallSite {
    pub(crate) fn new(name: &'static str, source: &'static str) -> Self {
        Self { name, source }
    }
}
