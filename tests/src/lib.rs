//! Runs the samples in the README and the manual as tests.

macro_rules! pages {
    ($($(#[$only:meta])? $name:ident: $path:literal,)*) => {$(
        #[cfg(doctest)]
        $(#[$only])?
        #[doc = include_str!(concat!("../../", $path))]
        mod $name {}
    )*};
}

pages! {
    readme: "README.md",
    arrangements: "docs/arrangements.md",
    cookbook: "docs/cookbook.md",
    package: "permgen/README.md",
    macros: "docs/macro.md",
    migrating: "docs/migrating.md",
    orders: "docs/orders.md",
    #[cfg(feature = "simd")]
    scaling: "docs/scaling.md",
    search: "docs/search.md",
    solver: "docs/solver.md",
    speed: "docs/speed.md",
    statistics: "docs/statistics.md",
}
