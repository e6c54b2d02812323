//! Merged prefixes: a dynamic program that follows from a rule.
//!
//! Two prefixes of one length have the same future if they agree in the rule's state and in the
//! user's. So one entry can stand for both, with a *value* that sums them up: how many they are, or
//! which is cheapest. It goes through the tree breadth first, and keeps only two layers:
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
//! Two tricks make it quicker. A layer is a [`Layer`] of nodes, one for each state of the rule, so
//! the rule is asked once for all the user's states in a node. And a node of `Subsets` would have
//! up to `n` children, but all except the first are those of the node that starts one index later.
//! So it hands its entries over to that one, and a node costs two passes instead of `n`.

pub(crate) mod budget;
pub(crate) mod counts;
pub(crate) mod entries;
mod layer;
mod recurrence;
pub(crate) mod shares;
pub(crate) mod totals;

use crate::search::edges::{Edges, OnEdge};
use crate::tree::rule::{Child, Prefix};
use crate::tree::tuning::Tree;
use alloc::{vec, vec::Vec};
use core::{hash::Hash, mem};
use entries::{Entries, Store};
use layer::{Key, Layer};
use permgen_orders::Error;
use recurrence::Recurrence;

/// The states in which the arrangements between `edges` end, each once, with its value. `root` is
/// the state and the value of the empty prefix.
pub(crate) fn merge_prefixes<T, R: Tree, A: Eq + Hash, F: Recurrence<T, A>>(
    rule: &R,
    edges: &Edges,
    items: &[T],
    root: (A, F::Value),
    recurrence: &mut F,
    store: &mut Store,
) -> Result<Entries<A, F::Value>, Error> {
    let mut marks = vec![0; rule.marks_len()];
    let key = Key { state: rule.root(&mut marks), on_edge: edges.at_root() };
    let mut layer = Layer::new(0);
    layer.find_or_add(key, &marks, 1, &mut store.budget)?.push(root);

    let mut merger = Merger { rule, edges, items, recurrence, store, marks };
    while layer.len < rule.width() && layer.node_count() > 0 {
        merger.recurrence.prepare(&mut layer, &mut merger.store.budget)?;
        let mut next = Layer::new(layer.len + 1);
        for node in 0..layer.node_count() {
            merger.extend_node(node, &mut layer, &mut next)?;
        }
        mem::replace(&mut layer, next).release(&mut merger.store.budget);
    }
    let mut ends = layer.into_only_node(&mut store.budget);
    store.dedup(&mut ends)?;
    Ok(ends)
}

/// A new node has room for one more entry than its parent has, up to this many.
const FIRST_ROOM: usize = 32;

struct Merger<'a, T, R, F> {
    rule: &'a R,
    edges: &'a Edges,
    items: &'a [T],
    recurrence: &'a mut F,
    store: &'a mut Store,
    /// Those of the node that is being extended.
    marks: Vec<usize>,
}

impl<T, R: Tree, F> Merger<'_, T, R, F> {
    /// Empties one node of `layer`, and adds the children of all its entries to `next`.
    fn extend_node<A: Eq + Hash>(
        &mut self,
        node: usize,
        layer: &mut Layer<R::State, A, F::Value>,
        next: &mut Layer<R::State, A, F::Value>,
    ) -> Result<(), Error>
    where
        F: Recurrence<T, A>,
    {
        let (key, mut entries) = layer.take(node, &mut self.marks);
        self.store.dedup(&mut entries)?;
        let prefix = Prefix { len: layer.len, state: key.state };
        let indices = self.edges.indices(key.on_edge, prefix.len);
        let mut child = self.rule.first_child(prefix, &self.marks);
        loop {
            if child.index() >= indices.start {
                self.add_child(&entries, prefix, key.on_edge, child, next)?;
            }
            match self.rule.next_sibling(prefix, &self.marks, child) {
                Some(sibling) if sibling.index() < indices.end => child = sibling,
                _ => break,
            }
            // If a later node has just the remaining children, it can take these entries along.
            let rest = self.rule.skip_to(prefix, child.index());
            let rest = rest.filter(|_| key.on_edge == OnEdge::NEITHER).map(Key::inside);
            if let Some(later) = rest.and_then(|key| layer.find_after(node, key, &self.marks)) {
                return self.store.add_all(later, entries);
            }
        }
        self.store.budget.release(entries);
        Ok(())
    }

    /// Adds one child of each of a node's entries to `next`.
    #[inline(always)]
    fn add_child<A: Eq + Hash>(
        &mut self,
        entries: &[(A, F::Value)],
        prefix: Prefix<R>,
        on_edge: OnEdge,
        child: R::Child,
        next: &mut Layer<R::State, A, F::Value>,
    ) -> Result<(), Error>
    where
        F: Recurrence<T, A>,
    {
        let Self { rule, edges, items, recurrence, store, marks } = self;
        let (index, item) = (child.index(), &items[child.index()]);
        let mut longer =
            entries.iter().filter_map(|entry| recurrence.extend(entry, prefix.len, index, item));
        // A node is made only for a prefix that the user lets through.
        let Some(first) = longer.next() else { return Ok(()) };
        let (room, budget) = (FIRST_ROOM.min(entries.len() + 1), &mut store.budget);
        let target = if next.len == rule.width() {
            // Nothing follows a whole arrangement, so the rule's state no longer matters.
            next.find_or_add(Key::inside(R::State::default()), &[], room, budget)?
        } else {
            let state = rule.push(prefix, marks, child);
            let key = Key { state, on_edge: edges.after(on_edge, prefix.len, index) };
            let target = next.find_or_add(key, marks, room, budget)?;
            rule.pop(prefix, marks, child);
            target
        };
        store.add_runs(target, first, longer)
    }
}
