//! The prefixes of one length, gathered into *nodes*. The prefixes of a node have the same subtree.

use super::{budget::Budget, table::Table};
use crate::search::edges::OnEdge;
use crate::tree::rule::Marks;
use alloc::vec::Vec;
use core::hash::{BuildHasher, Hash};
use core::mem;
use foldhash::fast::FixedState;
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
    table: Table<A, V>,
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

    pub(crate) fn entry_count(&self) -> usize {
        self.nodes.iter().map(|node| node.table.len()).sum()
    }

    pub(crate) fn values_mut(&mut self) -> impl Iterator<Item = &mut V> {
        self.nodes.iter_mut().flat_map(|node| node.table.values_mut())
    }

    /// Frees a layer whose nodes have all been taken.
    pub(crate) fn release(self, budget: &mut Budget) {
        budget.release_table(&self.numbers);
        budget.release_vec(self.marks);
        budget.release_vec(self.nodes);
    }

    /// The entries of a layer that has at most one node.
    pub(crate) fn into_only_table(mut self, budget: &mut Budget) -> Table<A, V> {
        debug_assert!(self.nodes.len() <= 1, "whole arrangements share one node");
        let table = self.nodes.pop().map_or_else(|| Table::new(0), |node| node.table);
        self.release(budget);
        table
    }
}

impl<K: Copy + Eq + Hash, A, V> Layer<K, A, V> {
    /// Moves a node's entries into `entries`, and copies its marks into `marks`.
    #[inline]
    pub(crate) fn take(
        &mut self,
        node: usize,
        marks: &mut Marks,
        entries: &mut Vec<(A, V)>,
        budget: &mut Budget,
    ) -> Result<Key<K>, Error> {
        marks.copy_from_slice(marks_of(&self.marks, node, marks.len()));
        let Node { key, table } = &mut self.nodes[node];
        entries.clear();
        budget.reserve(entries, table.len())?;
        entries.extend(mem::replace(table, Table::new(0)).into_entries(budget));
        Ok(*key)
    }

    /// The table of the node that has this key and these marks, if it was added after `node`.
    #[inline]
    pub(crate) fn find_after(
        &mut self,
        node: usize,
        key: Key<K>,
        marks: &Marks,
    ) -> Option<&mut Table<A, V>> {
        let found = self.find(key, marks).filter(|&found| found > node)?;
        Some(&mut self.nodes[found].table)
    }

    #[inline(always)]
    pub(crate) fn find_or_add(
        &mut self,
        key: Key<K>,
        marks: &Marks,
        budget: &mut Budget,
    ) -> Result<&mut Table<A, V>, Error> {
        let node = match self.find(key, marks) {
            Some(node) => node,
            None => self.add(key, marks, budget)?,
        };
        Ok(&mut self.nodes[node].table)
    }

    #[inline(always)]
    fn find(&self, key: Key<K>, marks: &Marks) -> Option<usize> {
        let is_same = |node: usize| {
            self.nodes[node].key == key
                && (marks.is_empty() || marks_of(&self.marks, node, marks.len()) == marks)
        };
        let found = self.numbers.find(hash(key, marks), |&node| is_same(node as usize))?;
        Some(*found as usize)
    }

    fn add(&mut self, key: Key<K>, marks: &Marks, budget: &mut Budget) -> Result<usize, Error> {
        let node = self.nodes.len();
        budget.reserve(&mut self.nodes, 1)?;
        budget.reserve(&mut self.marks, marks.len())?;
        self.nodes.push(Node { key, table: Table::new(self.len) });
        self.marks.extend_from_slice(marks);

        let rehash = |&node: &u32| {
            hash(self.nodes[node as usize].key, marks_of(&self.marks, node as usize, marks.len()))
        };
        if self.numbers.len() == self.numbers.capacity() {
            budget.grow_table(&mut self.numbers, rehash)?;
        }
        // The budget allows far fewer than 2^32 nodes.
        self.numbers.insert_unique(hash(key, marks), node as u32, rehash);
        Ok(node)
    }
}

#[inline(always)]
fn marks_of(all: &[usize], node: usize, len: usize) -> &Marks {
    &all[node * len..][..len]
}

#[inline(always)]
fn hash<K: Hash>(key: Key<K>, marks: &Marks) -> u64 {
    let hasher = FixedState::default();
    if marks.is_empty() { hasher.hash_one(key.state) } else { hasher.hash_one((key.state, marks)) }
}
