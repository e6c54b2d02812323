//! The prefixes of one length, gathered into *nodes*. The prefixes of a node have the same subtree.

use super::{budget::Budget, entries::Entries, entries::hash_of};
use crate::search::edges::OnEdge;
use crate::tree::rule::{Marks, Prefix, Rule};
use alloc::vec::Vec;
use core::{hash::Hash, mem};
use hashbrown::HashTable;
use permgen_orders::Error;

/// All that a subtree depends on, apart from the length and the marks. `K` is the rule's state.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Key<K> {
    pub state: K,
    /// A prefix on an edge of the range has only part of its subtree.
    pub on_edge: OnEdge,
}

impl<K> Key<K> {
    /// For a prefix whose subtree lies wholly in the range.
    pub(crate) fn inside(state: K) -> Self {
        Self { state, on_edge: OnEdge::NEITHER }
    }
}

struct Node<K, A, V> {
    key: Key<K>,
    entries: Entries<A, V>,
}

pub(crate) struct Layer<K, A, V> {
    /// The length of its prefixes.
    pub len: usize,
    /// In the order in which they were added.
    nodes: Vec<Node<K, A, V>>,
    /// The marks of each node in turn.
    marks: Vec<usize>,
    /// The number of each node, by its key and marks.
    numbers: HashTable<u32>,
}

impl<K, A, V> Layer<K, A, V> {
    pub(crate) fn new(len: usize) -> Self {
        Self { len, nodes: Vec::new(), marks: Vec::new(), numbers: HashTable::new() }
    }

    pub(crate) fn node_count(&self) -> usize {
        self.nodes.len()
    }

    #[inline(always)]
    pub(crate) fn entries(&mut self, node: usize) -> &mut Entries<A, V> {
        &mut self.nodes[node].entries
    }

    pub(crate) fn values_mut(&mut self) -> impl Iterator<Item = &mut V> {
        self.nodes.iter_mut().flat_map(|node| &mut node.entries).map(|(_, value)| value)
    }

    /// Frees a layer whose nodes have all been taken.
    pub(crate) fn release(self, budget: &mut Budget) {
        budget.release_table(self.numbers);
        budget.release(self.marks);
        budget.release(self.nodes);
    }

    /// The entries of a layer that has at most one node.
    pub(crate) fn into_only_node(mut self, budget: &mut Budget) -> Entries<A, V> {
        debug_assert!(self.nodes.len() <= 1, "whole arrangements share one node");
        let entries = self.nodes.pop().map(|node| node.entries);
        self.release(budget);
        entries.unwrap_or_default()
    }
}

impl<K: Copy + Eq + Hash, A, V> Layer<K, A, V> {
    /// Takes a node's entries, and copies its marks into `marks`.
    #[inline]
    pub(crate) fn take(&mut self, node: usize, marks: &mut Marks) -> (Key<K>, Entries<A, V>) {
        if !marks.is_empty() {
            marks.copy_from_slice(marks_of(&self.marks, node, marks.len()));
        }
        (self.nodes[node].key, mem::take(&mut self.nodes[node].entries))
    }

    /// What the rule knows of a node's prefixes, each of which has `marks_len` marks.
    #[inline(always)]
    pub(crate) fn prefix<R: Rule<State = K>>(
        &self,
        node: usize,
        marks_len: usize,
    ) -> (Prefix<R>, &Marks) {
        let prefix: Prefix<R> = Prefix { len: self.len, state: self.nodes[node].key.state };
        (prefix, marks_of(&self.marks, node, marks_len))
    }

    /// The number of the node that has this key and these marks. A new node has room for `room`
    /// entries.
    #[inline(always)]
    pub(crate) fn find_or_add(
        &mut self,
        key: Key<K>,
        marks: &Marks,
        room: usize,
        budget: &mut Budget,
    ) -> Result<usize, Error> {
        match self.find(key, marks) {
            Some(node) => Ok(node),
            None => self.add(key.state, key.on_edge, marks, room, budget),
        }
    }

    #[inline(always)]
    fn find(&self, key: Key<K>, marks: &Marks) -> Option<usize> {
        let has_key = move |&node: &u32| self.nodes[node as usize].key == key;
        let has_marks = |&node: &u32| marks_of(&self.marks, node as usize, marks.len()) == marks;
        // The first comparison is short enough to be inlined into the table's probe.
        let found: Option<&u32> = match marks.is_empty() {
            true => self.numbers.find(hash(key, marks), has_key),
            false => self.numbers.find(hash(key, marks), |node| has_key(node) && has_marks(node)),
        };
        found.map(|&node| node as usize)
    }

    #[inline(never)]
    fn add(
        &mut self,
        state: K,
        on_edge: OnEdge,
        marks: &Marks,
        room: usize,
        budget: &mut Budget,
    ) -> Result<usize, Error> {
        let (node, mut entries) = (self.nodes.len(), Vec::new());
        budget.reserve_exact(&mut entries, room)?;
        budget.reserve(&mut self.nodes, 1)?;
        budget.reserve(&mut self.marks, marks.len())?;
        self.nodes.push(Node { key: Key { state, on_edge }, entries });
        self.marks.extend(marks.iter().copied());

        if self.numbers.len() == self.numbers.capacity() {
            budget.reset_table(&mut self.numbers, 2 * self.nodes.len())?;
        }
        // This inserts the new node, or every node if the table has just been emptied to grow it.
        // The budget allows fewer than 2^32 nodes.
        for node in self.numbers.len()..self.nodes.len() {
            let hash = hash(self.nodes[node].key, marks_of(&self.marks, node, marks.len()));
            self.numbers.insert_unique(hash, node as u32, |_| unreachable!("the table has room"));
        }
        Ok(node)
    }
}

#[inline(always)]
fn marks_of(all: &[usize], node: usize, len: usize) -> &Marks {
    &all[node * len..][..len]
}

#[inline(always)]
fn hash<K: Hash>(key: Key<K>, marks: &Marks) -> u64 {
    if marks.is_empty() { hash_of(key.state) } else { hash_of((key.state, marks)) }
}
