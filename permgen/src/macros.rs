//! The public macros. Each hands `$crate` to the generator, so that it works under any name,
//! and puts each token in brackets, so that the generator can pass it on untouched.

/// Calls a closure with every permutation, from loops unrolled at compile time.
///
/// ```
/// use permgen::permutations;
///
/// let mut words = Vec::new();
/// permutations!(items = ["a", "b", "c"], |p| words.push(p.concat()));
/// assert_eq!(words, ["abc", "bac", "cab", "acb", "bca", "cba"]);
/// ```
///
/// The heart of that expansion is Sedgewick's Program 3, two stores a permutation:
///
/// ```text
/// let t0 = p[0]; let t1 = p[1]; let t2 = p[2];  closure(p);
/// p[0] = t1; p[1] = t0;                         closure(p);
/// p[0] = t2; p[2] = t1;                         closure(p);
/// p[0] = t0; p[1] = t2;                         closure(p);
/// p[0] = t1; p[2] = t0;                         closure(p);
/// p[0] = t2; p[1] = t1;                         closure(p);
/// ```
///
/// # Keys
///
/// Keys come in any order, and the closure last. One of `N` and `items` is needed.
///
/// | key | value | default |
/// |---|---|---|
/// | `N` | the number of items, 0 to 64: a literal, a const or a const generic | the length of `items` |
/// | `items` | an array of any type, taken by value | `0..N`, as `usize` |
/// | `algo` | an [order](crate::Algo), in snake case | `heap` |
/// | `unroll` | positions in the unrolled block, 1 to 6; never changes the sequence | tuned; may change |
/// | `ranks` | a range of `u128` ranks | `..` |
/// | `K` | visit every ordered choice of `K` items, as [`Partial`](crate::Partial) does | |
///
/// `K` does not go with `algo`, `unroll`, `ranks` or `step`.
///
/// # The closure
///
/// It is `|p|`, with `p: &[T; N]`, or `|p, step|` with a [`Step`](crate::Step). A function can
/// stand for `|p|`. It returns a [`Flow`](crate::Flow), which is also the macro's value.
///
/// An optimised build copies the closure into each unrolled step, 24 times by default, unless it is
/// long. It is fastest if it only computes: a `to_vec`, `push` or print inside it, however rarely
/// reached, costs most of the speed. To keep the best permutation, keep `*p` or `step.rank()`.
///
/// # Panics
///
/// If `ranks` reaches past the last rank or starts after its end, as slicing does.
#[macro_export]
macro_rules! permutations {
    ($($input:tt)*) => {
        $crate::__private::expand_permutations!($crate permutations $([$input])*)
    };
}

/// An array of every permutation, made at compile time, for a `const` or a `static`.
///
/// ```
/// use permgen::permutation_table;
///
/// const ORDERS: [[u8; 3]; 6] = permutation_table!(N = 3, algo = lexicographic);
/// assert_eq!(ORDERS, [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]]);
///
/// // A slice needs no count of the rows.
/// static TURNS: &[[&str; 2]] = &permutation_table!(items = ["left", "right"]);
/// assert_eq!(TURNS, [["left", "right"], ["right", "left"]]);
/// ```
///
/// Its type is `[[T; N]; N!]`, and a row's index is its rank. With no items it has one empty row.
/// Where items must be coerced to `T`, as to a `&dyn Trait`, write that type and not a slice.
///
/// # Keys
///
/// Keys come in any order. One of `N` and `items` is needed, and if both are given they must agree.
///
/// | key | value | default |
/// |---|---|---|
/// | `N` | the number of items, a literal from 0 to 8 | the length of `items` |
/// | `items` | up to 8 `Copy` constants, listed in place as `[a, b, c]` | `0..N`, of the integer type that the context asks for |
/// | `algo` | an [order](crate::Algo), in snake case | `heap` |
///
/// Eight items make 40,320 rows, which take seconds to compile. Keep a large table in a `static`,
/// since a `const` may be copied wherever it is used.
#[macro_export]
macro_rules! permutation_table {
    ($($input:tt)*) => {
        $crate::__private::expand_table!($crate permutation_table $([$input])*)
    };
}

/// Searches the permutations prefix by prefix, skipping those that the closure rules out.
///
/// The closure sees every non-empty prefix, a `&[T]`, in lexicographic order of indices, with the
/// state that it returned for the prefix's parent. It returns a [`Verdict`](crate::Verdict):
/// `Some(state)` goes deeper and `None` skips all that starts this way. A prefix of length `N` is
/// a whole permutation.
///
/// `N` and `items` are as in [`permutations!`]. `state` is the state of the empty prefix, and is
/// `()` if left out. Each depth has its own loop and its own copy of the closure, and each prefix
/// costs two exchanges. [`search()`](crate::search()) takes a length known at run time.
///
/// ```
/// // Eight queens. The state is the diagonals under attack.
/// let mut solutions = 0;
/// permgen::search!(N = 8, state = (0u32, 0u32), |prefix, &(left, right)| {
///     let queen = 1 << prefix[prefix.len() - 1];
///     if (left | right) & queen != 0 {
///         return None;
///     }
///     solutions += u32::from(prefix.len() == 8);
///     Some(((left | queen) << 1, (right | queen) >> 1))
/// });
/// assert_eq!(solutions, 92);
/// ```
#[macro_export]
macro_rules! search {
    ($($input:tt)*) => {
        $crate::__private::expand_search!($crate search $([$input])*)
    };
}

/// Calls a closure with many permutations at once, one in each lane of the processor's vectors.
///
/// Needs the feature `simd`.
///
/// `items` is an array of a [`LaneNumber`](crate::LaneNumber) type, and the closure takes a
/// [`Batch`](crate::Batch). Every permutation is in exactly one live lane, in unspecified
/// order. `ranks` is a range of lexicographic ranks, which is how threads share the work. `N`
/// and the closure's result are as in [`permutations!`].
///
/// `state = &mut total` gives the closure a second parameter, `&mut` a clone of `total` that is
/// written back at the end. Keep what the closure writes there: a write to a captured variable
/// makes the compiler read every table again, which can cost several times the speed.
///
/// The best instruction set is chosen at run time. The closure is compiled once for each, so a
/// `static` inside it is not shared between them. Write its loops with `for`: a closure or
/// function inside it uses the chosen instructions only if it is inlined.
///
/// ```
/// // How many orderings of 1..=8 have a weighted sum of at least 200?
/// let mut count = 0;
/// permgen::lanes!(items = [1i16, 2, 3, 4, 5, 6, 7, 8], state = &mut count, |p, count| {
///     let mut sum = p.splat(0);
///     for (&item, weight) in p.iter().zip(1..) {
///         sum += item * weight;
///     }
///     *count += p.count(sum.ge(200));
/// });
/// assert_eq!(count, 92);
/// ```
///
/// # Panics
///
/// If `ranks` reaches past the last rank or starts after its end, as slicing does.
#[cfg(feature = "simd")]
#[macro_export]
macro_rules! lanes {
    ($($input:tt)*) => {
        $crate::__private::expand_lanes!($crate lanes $([$input])*)
    };
}

#[cfg(not(feature = "simd"))]
#[doc(hidden)]
#[macro_export]
macro_rules! lanes {
    ($($input:tt)*) => {
        ::core::compile_error!("`lanes!` needs permgen's feature `simd`; enable it in Cargo.toml")
    };
}
