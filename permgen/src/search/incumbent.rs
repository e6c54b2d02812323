//! The *incumbent* of a branch and bound on threads: the best arrangement that any has found.
//!
//! Each part of the search keeps a pointer to the incumbent that it last saw, and prunes by that.
//! It looks for a newer one only at a prefix that its own cannot rule out. Among equal costs the
//! first arrangement must win, so an incumbent also says which part found it.

use crate::engine::consumers::best::{LEAST, beats, cannot_win};
use crate::engine::threads::lock;
use alloc::{sync::Arc, vec::Vec};
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::Mutex;

struct Incumbent<T, K> {
    cost: K,
    arrangement: Vec<T>,
    /// The size and the first prefix of the part that found it.
    part: Arc<[usize]>,
}

/// Every thread reads `version` often, so it shares no cache line with what the closures write.
#[repr(align(128))]
pub(crate) struct SharedIncumbent<T, K> {
    best: Mutex<Option<Arc<Incumbent<T, K>>>>,
    /// How many times `best` has been replaced. It changes only under the lock.
    version: AtomicUsize,
}

impl<T, K> SharedIncumbent<T, K> {
    pub(crate) fn new() -> Self {
        Self { best: Mutex::new(None), version: AtomicUsize::new(0) }
    }

    /// The view of the part that has this size and first prefix.
    pub(crate) fn view(&self, part: Arc<[usize]>) -> View<'_, T, K> {
        View { shared: self, part, best: None, version: 0, is_earlier: false }
    }

    /// The cost and the arrangement, once every view is gone.
    pub(crate) fn take(&self) -> Option<(K, Vec<T>)> {
        let best = lock(&self.best).take()?;
        let best = Arc::into_inner(best).expect("every part has ended");
        Some((best.cost, best.arrangement))
    }
}

/// What one part of the search knows of the incumbent.
pub(crate) struct View<'a, T, K> {
    shared: &'a SharedIncumbent<T, K>,
    part: Arc<[usize]>,
    best: Option<Arc<Incumbent<T, K>>>,
    version: usize,
    /// Whether `best` comes before all that this part has still to try.
    is_earlier: bool,
}

impl<T: Clone, K: PartialOrd> View<'_, T, K> {
    /// Whether nothing that costs this much or more can win.
    #[inline(always)]
    pub(crate) fn rules_out(&mut self, cost: &K) -> bool {
        if self.is_beaten(cost) {
            return true;
        }
        if self.shared.version.load(Relaxed) != self.version {
            self.refresh();
            return self.is_beaten(cost);
        }
        false
    }

    #[inline(always)]
    fn is_beaten(&self, cost: &K) -> bool {
        // Most costs are plainly greater, so only a tie reads `is_earlier`.
        let least = self.best.as_ref().map(|best| &best.cost);
        cannot_win(cost, least, true) && (cannot_win(cost, least, false) || self.is_earlier)
    }

    #[cold]
    fn refresh(&mut self) {
        let best = {
            let best = lock(&self.shared.best);
            self.version = self.shared.version.load(Relaxed);
            best.clone()
        };
        self.is_earlier = best.as_ref().is_some_and(|best| best.part <= self.part);
        self.best = best;
    }

    /// Makes an arrangement the incumbent, unless that is better.
    #[cold]
    pub(crate) fn offer(&mut self, cost: K, arrangement: &[T]) {
        if !beats::<LEAST, true, K>(&cost, None) {
            return;
        }
        let offered = Arc::new(Incumbent {
            cost,
            arrangement: arrangement.to_vec(),
            part: self.part.clone(),
        });
        // Compare outside the lock, and then replace only the incumbent that was compared with.
        loop {
            self.refresh();
            let least = self.best.as_ref().map(|best| &best.cost);
            if self.is_beaten(&offered.cost) || !beats::<LEAST, true, K>(&offered.cost, least) {
                return;
            }
            let mut best = lock(&self.shared.best);
            if self.shared.version.load(Relaxed) == self.version {
                // This view still holds the old one, so nothing is dropped under the lock.
                *best = Some(offered);
                self.shared.version.fetch_add(1, Relaxed);
                break;
            }
        }
        self.refresh();
    }
}
