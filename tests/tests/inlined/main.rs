//! The tests whose outcome can depend on optimisation: a chosen set with real closures, which the
//! compiler inlines, that reaches every inner loop. `.ci/run optimised` builds it with `--release`.
//!
//! Each closure here costs seconds of that build. A test of behaviour belongs in `sequences`.

#[path = "../common/mod.rs"]
mod common;

mod kernels;
mod loops;
mod trees;

// These depend on the size of stack frames, on code that only a release build has, on vector
// instructions, or on the timing of threads.
#[path = "../suite"]
mod suite {
    mod fill;
    #[cfg(feature = "simd")]
    mod lanes;

    mod macros {
        mod partial;
        mod stack;
    }

    mod order {
        mod iter;
        mod walk;
    }

    mod search {
        mod slice;
        mod threads;
    }

    mod threads {
        mod cancelling;
    }
}

/// A hash of some arrangements in turn. It is short enough to be inlined into every unrolled step.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Hash(u64);

impl Hash {
    #[inline]
    fn add(&mut self, p: impl IntoIterator<Item = usize>) {
        let sum = p.into_iter().fold(0u64, |sum, x| sum.wrapping_mul(131).wrapping_add(x as u64));
        self.0 = self.0.wrapping_mul(0x100_0000_01b3).wrapping_add(sum).wrapping_add(1);
    }

    #[inline(never)]
    fn of(all: &[Vec<usize>]) -> Self {
        let mut hash = Self::default();
        all.iter().for_each(|p| hash.add(p.iter().copied()));
        hash
    }
}
