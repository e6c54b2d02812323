//! Labels, which let items that cannot be compared step through dictionary order.
//!
//! Each item gets a small number, its class, and every move is made to the labels and to the items
//! alike. The items `o n o` are gathered to `o o n` and labelled `0 0 1`. The next arrangement of
//! the labels is `0 1 0`, and the same moves take the items to `o n o`.

use crate::engine::basics::items::exchange;

/// What an item is ordered by, and which of the labelled positions it came from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Label {
    pub class: u16,
    pub origin: u16,
}

impl From<Label> for usize {
    fn from(label: Label) -> Self {
        label.origin.into()
    }
}

/// Labels the items as all different, and in order.
#[inline]
pub(crate) fn number(labels: &mut [Label]) {
    for (label, i) in labels.iter_mut().zip(0..=u16::MAX) {
        *label = Label { class: i, origin: i };
    }
}

/// The items, and labels for the last of them.
#[derive(Debug)]
pub struct LabelledItems<'a, T> {
    pub items: &'a mut [T],
    pub labels: &'a mut [Label],
}

impl<T> LabelledItems<'_, T> {
    /// The part that has labels, and where it starts.
    #[inline(always)]
    pub fn labelled(&mut self) -> (usize, LabelledItems<'_, T>) {
        let start = self.items.len() - self.labels.len();
        (start, LabelledItems { items: &mut self.items[start..], labels: self.labels })
    }

    /// Gives `position` the least greater item among those after it, which are sorted and stay so.
    /// If there is none, it sorts its own item in among them, and returns `false`.
    ///
    /// No item ever passes an equal one, though its label may. Every item must have a label.
    #[inline(always)]
    pub fn raise(&mut self, position: usize) -> bool {
        let Self { items, labels } = self;
        let class = labels[position].class;
        let less = position + count_while(&labels[position + 1..], |label| label.class < class);
        if labels[labels.len() - 1].class <= class {
            shift(items, position, less);
            shift(labels, position, less);
            return false;
        }
        let greater = less + 1 + count_while(&labels[less + 1..], |label| label.class == class);
        exchange(items, position, greater);
        shift(items, greater, less + 1);
        labels.swap(position, greater);
        true
    }
}

/// How many labels at the front pass a test, which all the later ones fail.
#[inline(always)]
fn count_while(labels: &[Label], passes: impl Fn(&Label) -> bool) -> usize {
    match labels {
        [first, ..] if !passes(first) => 0,
        many if many.len() > 8 => many.partition_point(passes),
        few => few.iter().take_while(|label| passes(label)).count(),
    }
}

/// Takes an item to another position, and those between one position the other way.
#[inline(always)]
pub(crate) fn shift<T>(items: &mut [T], from: usize, to: usize) {
    match from.abs_diff(to) {
        0 => {}
        1..8 if from < to => (from + 1..to + 1).rev().for_each(|i| exchange(items, from, i)),
        1..8 => (to..from).for_each(|i| exchange(items, from, i)),
        _ if from < to => items[from..=to].rotate_left(1),
        _ => items[to..=from].rotate_right(1),
    }
}
