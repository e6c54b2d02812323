//! The loop of a merge: it extends each layer into the next.
//!
//! A [`Layer`] has a node for each state of the rule, so the rule is asked once for all the user's
//! states in a node.
//!
//! A node of `Subsets` would have up to `n` children. But all except the first are the children of
//! the node that starts one index later. So a node extends its entries by its first child only, and
//! then hands them over to that later node. It costs two passes over its entries instead of `n`.

use super::entries::{Entries, Store};
use super::layer::{Key, Layer};
use super::recurrence::Recurrence;
use crate::search::edges::{Edges, OnEdge};
use crate::tree::rule::{Child, Marks, Prefix};
use crate::tree::tuning::Tree;
use alloc::{collections::BinaryHeap, vec, vec::Vec};
use core::{cmp::Reverse, mem, ops::RangeInclusive};
use permgen_orders::Error;

/// The arrangements that one merge goes through.
pub(crate) struct Job<'a, T, R> {
    pub items: &'a [T],
    /// The rule for each width.
    pub rule: &'a dyn Fn(usize) -> R,
    /// With several widths, each arrangement is also a prefix of the longer ones.
    pub widths: RangeInclusive<usize>,
    /// These are empty if there are several widths.
    pub edges: &'a Edges,
}

/// Runs a merge from `root`, the entry of the empty prefix. The recurrence's `finish` gets the
/// results. Returns whether the user's step let any arrangement of the last width through.
pub(crate) fn merge_prefixes<T, R: Tree, A, F: Recurrence<T, A>>(
    job: &Job<T, R>,
    root: (A, F::Value),
    recurrence: &mut F,
    store: &mut Store,
) -> Result<bool, Error> {
    let rule: R = (job.rule)(*job.widths.start());
    let mut marks: Vec<usize> = vec![0; rule.marks_len()];
    let key = Key { state: rule.root(&mut marks), on_edge: job.edges.at_root() };
    let mut layer = Layer::new(0);
    let node: usize = layer.find_or_add(key, &marks, 1, &mut store.budget)?;
    layer.entries(node).push(root);

    let mut merger = Merger { job, rule, recurrence, store, agenda: BinaryHeap::new() };
    while layer.len < *job.widths.end() && layer.node_count() > 0 {
        let next = merger.extend_layer(&mut layer, &mut marks)?;
        mem::replace(&mut layer, next).release(&mut merger.store.budget);
    }
    let (width, ends) = (layer.len, layer.into_only_node(&mut store.budget));
    let any_passed: bool = !ends.is_empty();
    recurrence.finish(width, ends, store)?;
    Ok(any_passed)
}

/// A new node has room for as many entries as it is likely to get, up to this many.
const FIRST_ROOM: usize = 32;

struct Merger<'a, T, R, F> {
    job: &'a Job<'a, T, R>,
    /// The rule of the least width that is longer than the current layer's prefixes.
    rule: R,
    recurrence: &'a mut F,
    store: &'a mut Store,
    /// If nodes hand over: the first child and the number of each node that is still to be extended.
    /// Taking the least first child first means that a node has all its entries by its turn.
    agenda: BinaryHeap<Reverse<(usize, usize)>>,
}

impl<T, R: Tree, F> Merger<'_, T, R, F> {
    /// Empties `layer`, and returns the next.
    fn extend_layer<A>(
        &mut self,
        layer: &mut Layer<R::State, A, F::Value>,
        marks: &mut Marks,
    ) -> Result<Layer<R::State, A, F::Value>, Error>
    where
        F: Recurrence<T, A>,
    {
        let is_whole: bool = self.job.widths.contains(&layer.len);
        if is_whole {
            self.rule = (self.job.rule)(layer.len + 1);
        }
        self.recurrence.prepare(&self.rule, layer, self.store)?;

        let (mut next, mut ends) = (Layer::new(layer.len + 1), Entries::new());
        let mut nodes = 0..layer.node_count();
        if R::HAS_SKIP_TO {
            nodes.by_ref().for_each(|node| self.schedule(layer, node));
        }
        while let Some(node) = nodes.next().or_else(|| Some(self.agenda.pop()?.0.1)) {
            // The first call is compiled with none of the code for marks.
            let mut entries: Entries<A, F::Value> = match marks.is_empty() {
                true => self.extend_node(node, &mut [], layer, &mut next)?,
                false => self.extend_node(node, marks, layer, &mut next)?,
            };
            if is_whole {
                for entry in entries.drain(..) {
                    self.store.push(&mut ends, entry, self.recurrence)?;
                }
            }
            self.store.budget.release(entries);
        }
        if is_whole {
            self.recurrence.finish(layer.len, ends, self.store)?;
        }
        Ok(next)
    }

    fn schedule<A, V>(&mut self, layer: &Layer<R::State, A, V>, node: usize) {
        let (prefix, marks) = layer.prefix::<R>(node, self.rule.marks_len());
        self.agenda.push(Reverse((self.rule.first_child(prefix, marks).index(), node)));
    }

    /// Empties one node of `layer`, and adds the children of all its entries to `next`. Returns the
    /// entries, unless it has handed them over.
    #[inline(always)]
    fn extend_node<A>(
        &mut self,
        node: usize,
        marks: &mut Marks,
        layer: &mut Layer<R::State, A, F::Value>,
        next: &mut Layer<R::State, A, F::Value>,
    ) -> Result<Entries<A, F::Value>, Error>
    where
        F: Recurrence<T, A>,
    {
        let (key, mut entries) = layer.take(node, marks);
        let prefix = Prefix { len: layer.len, state: key.state };
        let mut child: R::Child = self.rule.first_child(prefix, marks);
        // A beam empties nodes. And among several widths, a subset that has the last item ends here.
        if entries.is_empty() || child.index() == self.rule.n() {
            return Ok(entries);
        }
        self.store.dedup(&mut entries, self.recurrence)?;
        let indices = self.job.edges.indices(key.on_edge, prefix.len);
        loop {
            if child.index() >= indices.start {
                self.add_child(&entries, prefix, marks, key.on_edge, child, next)?;
            }
            match self.rule.next_sibling(prefix, marks, child) {
                Some(sibling) if sibling.index() < indices.end => child = sibling,
                _ => return Ok(entries),
            }
            // The last node has nothing to share its later children with.
            let may_hand_over: bool = !self.agenda.is_empty() && key.on_edge == OnEdge::NEITHER;
            if let Some(state) = self.rule.skip_to(prefix, child.index()).filter(|_| may_hand_over)
            {
                let (known, budget) = (layer.node_count(), &mut self.store.budget);
                let later: usize = layer.find_or_add(Key::inside(state), marks, 0, budget)?;
                if later == known {
                    self.schedule(layer, later);
                }
                self.store.append(layer.entries(later), entries)?;
                return Ok(Entries::new());
            }
        }
    }

    /// Adds one child of each of a node's entries to `next`.
    #[inline(always)]
    fn add_child<A>(
        &mut self,
        entries: &[(A, F::Value)],
        prefix: Prefix<R>,
        marks: &mut Marks,
        on_edge: OnEdge,
        child: R::Child,
        next: &mut Layer<R::State, A, F::Value>,
    ) -> Result<(), Error>
    where
        F: Recurrence<T, A>,
    {
        let Self { job, rule, recurrence, store, .. } = self;
        let (index, item): (usize, &T) = (child.index(), &job.items[child.index()]);
        let longer: Prefix<R> = rule.extend(prefix, marks, child);
        recurrence.enter(rule, longer, marks)?;
        let mut parents = entries.iter();
        let mut next_child = |recurrence: &mut F| {
            parents.find_map(|parent| recurrence.extend(parent, prefix.len, index, item))
        };

        // A node is made only for a prefix that the user lets through.
        if let Some(mut run) = next_child(recurrence) {
            // Nothing follows the longest arrangements, so the rule's state no longer matters.
            let (key, own_marks): (Key<R::State>, &[usize]) = match next.len == *job.widths.end() {
                true => (Key::inside(R::State::default()), &[]),
                false => {
                    let on_edge: OnEdge = job.edges.after(on_edge, prefix.len, index);
                    (Key { state: longer.state, on_edge }, marks)
                }
            };
            let room: usize = FIRST_ROOM.min(entries.len() + 1);
            let node: usize = next.find_or_add(key, own_marks, room, &mut store.budget)?;
            let target: &mut Entries<A, F::Value> = next.entries(node);
            // Neighbours are combined before they are stored. In a tour, the new state is the city
            // just chosen, so all of them become one.
            while let Some(mut entry) = next_child(recurrence) {
                if !recurrence.absorb(&mut run, &mut entry) {
                    store.push(target, mem::replace(&mut run, entry), *recurrence)?;
                }
            }
            if !target.last_mut().is_some_and(|last| recurrence.absorb(last, &mut run)) {
                store.push(target, run, *recurrence)?;
            }
        }
        rule.pop(prefix, marks, child);
        Ok(())
    }
}
