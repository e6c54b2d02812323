//! Merged prefixes: dynamic programming that follows from a rule.
//!
//! Two prefixes of one length have the same future if they agree in the rule's state and in the
//! user's. So one entry can stand for both, with a *value* that sums them up: how many they are, or
//! which is cheapest. A merge goes through the tree breadth first, and keeps only two layers:
//!
//! ```text
//! for each position:
//!     for each (rule's state, user's state, value) of the layer:
//!         for each child that the rule gives, and the user's step lets through:
//!             combine the new value into the next layer, under the two new states
//! ```
//!
//! For an order the rule's state is the set of items used. With the last city as the user's state,
//! `0 1 2` and `1 0 2` merge, and this is the method of Held and Karp (1962).
//!
//! | module | holds |
//! |---|---|
//! | `layers` | that loop |
//! | `layer`, `entries`, `budget` | its tables, and the limit on their memory |
//! | `recurrence` | what a kind of merge must state |
//! | `counts`, `shares` | `distribution` and `probabilities` |
//! | `totals`, `digits` | `min_total` and `max_total`, and how they remember a prefix |
//! | `beam`, `dominance`, `rest`, `watch` | `solver`, which keeps only the best entries of each layer |

pub(crate) mod beam;
pub(crate) mod budget;
pub(crate) mod counts;
mod digits;
pub(crate) mod dominance;
pub(crate) mod entries;
mod layer;
pub(crate) mod layers;
pub(crate) mod recurrence;
pub(crate) mod rest;
pub(crate) mod shares;
pub(crate) mod totals;
pub(crate) mod watch;
