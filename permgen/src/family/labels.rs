//! Labels, which travel with the items and step through dictionary order in their stead.

use crate::engine::loops::places::exchange;

/// What an item is ordered by, and which of the labelled places it came from.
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
pub fn number(labels: &mut [Label]) {
    for (label, i) in labels.iter_mut().zip(0..=u16::MAX) {
        *label = Label { class: i, origin: i };
    }
}

/// The items, and labels for the last of them.
pub struct Row<'a, T> {
    pub items: &'a mut [T],
    pub labels: &'a mut [Label],
}

impl<T> Row<'_, T> {
    /// The part that has labels, and where it starts.
    #[inline(always)]
    pub fn labelled(&mut self) -> (usize, Row<'_, T>) {
        let start = self.items.len() - self.labels.len();
        (start, Row { items: &mut self.items[start..], labels: self.labels })
    }

    /// For a row that is all labelled, as are the rest.
    #[inline(always)]
    pub fn swap(&mut self, i: usize, j: usize) {
        self.labels.swap(i, j);
        exchange(self.items, i, j);
    }

    /// Gives `place` the least greater item among those after it, which are sorted and stay so. If
    /// there is none, it sorts its own item in among them, and returns `false`.
    ///
    /// No item ever passes an equal one.
    #[inline(always)]
    pub fn raise(&mut self, place: usize) -> bool {
        let (class, n) = (self.labels[place].class, self.labels.len());
        let mut next = place + 1;
        if self.labels[n - 1].class <= class {
            while next < n && self.labels[next].class < class {
                self.swap(next - 1, next);
                next += 1;
            }
            return false;
        }
        next += match &self.labels[next..] {
            many if many.len() > 8 => many.partition_point(|label| label.class < class),
            few => few.iter().take_while(|label| label.class < class).count(),
        };
        while self.labels[place].class == class {
            self.swap(place, next);
            next += 1;
        }
        true
    }
}
