//! Runs the samples in the README and the manual as tests.

macro_rules! pages {
    ($($name:ident: $path:literal,)*) => {$(
        #[cfg(doctest)]
        #[doc = include_str!(concat!("../../", $path))]
        mod $name {}
    )*};
}

pages! {
    readme: "README.md",
    arrangements: "docs/arrangements.md",
    macros: "docs/macro.md",
    migrating: "docs/migrating.md",
    orders: "docs/orders.md",
    scaling: "docs/scaling.md",
    search: "docs/search.md",
}
